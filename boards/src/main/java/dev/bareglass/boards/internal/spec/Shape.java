package dev.bareglass.boards.internal.spec;

/** What an element looks like. */
public enum Shape {
    A,
    B,
    C,
    D,
    E,
    F,
    G,
    /** The "1" of a half digit. */
    ONE,
    POINT,
    COLON,
    MINUS,
    /** A pixel of a matrix. */
    DOT,
    /** Anything else, such as LO BAT. */
    SYMBOL;

    public boolean isStroke() {
        return compareTo(ONE) <= 0;
    }
}
