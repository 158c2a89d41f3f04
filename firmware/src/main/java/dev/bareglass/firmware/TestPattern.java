package dev.bareglass.firmware;

/**
 * Pictures for checking a glass and its wiring. Correlation drive cannot make them all, and shows clear marks on dark
 * instead: diagonal stripes, a walking mark, a rising row.
 */
public enum TestPattern {
    /** Every element dark. */
    ALL,
    /** Every element clear. */
    NONE,
    /** Every other element dark; odd steps show the rest. */
    CHECKER,
    /** One element dark, the next at each step. */
    WALK,
    /** The step's number. */
    COUNT
}
