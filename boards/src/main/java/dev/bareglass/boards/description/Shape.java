package dev.bareglass.boards.description;

/** What an element looks like. */
public enum Shape {
    A,
    B,
    C,
    D,
    E,
    F,
    G,
    /** The strokes that fourteen segments have in place of G: its halves, and then the star in reading order. */
    G1,
    G2,
    H,
    J,
    K,
    L,
    M,
    N,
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
