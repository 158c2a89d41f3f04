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
    /** Anything else, such as LO BAT. */
    SYMBOL;

    public boolean isStroke() {
        return compareTo(ONE) <= 0;
    }
}
