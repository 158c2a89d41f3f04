package dev.bareglass.boards.internal.spec;

import java.util.OptionalInt;

/** A drive scheme and its settings. */
public sealed interface Scheme {
    /** One common. */
    record Static() implements Scheme {}

    /**
     * One line of a matrix at a time, with six levels.
     *
     * @param stride how many lines apart they are taken; empty for the most that keeps within {@code mostRipple}
     */
    record Scan(int columnCount, int bias, boolean continuous, OptionalInt stride, double mostRipple)
            implements Scheme {}
}
