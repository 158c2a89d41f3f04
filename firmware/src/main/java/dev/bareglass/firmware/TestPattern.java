package dev.bareglass.firmware;

/** Pictures for checking a glass and its wiring. */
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
