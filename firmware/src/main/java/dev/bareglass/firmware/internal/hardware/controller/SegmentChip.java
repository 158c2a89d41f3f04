package dev.bareglass.firmware.internal.hardware.controller;

/** A segment controller. Its memory is a column for each segment output, with bit n for common n. */
public interface SegmentChip extends AutoCloseable {

    /** How many columns it has. */
    int outputs();

    /** Sets its mode from any state. The {@code first} time, the glass stays off until it has had its picture. */
    void setUp(boolean first);

    /** Writes the columns of which some bit is {@code stale}, and perhaps their neighbours. */
    void write(int[] columns, int[] stale);

    /** Turns the glass on. */
    void enable();

    /** Sends something that changes nothing, if the chip would acknowledge it. */
    default void ping() {}

    @Override
    void close();
}
