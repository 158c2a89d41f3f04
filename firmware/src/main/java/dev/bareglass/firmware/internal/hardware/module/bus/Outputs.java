package dev.bareglass.firmware.internal.hardware.module.bus;

/** A set of outputs that change together. Calls may be queued until {@link #flush}. */
public interface Outputs extends AutoCloseable {
    /** Drops what is queued, and makes the outputs work from any state, with these E pins going low first. */
    void reset(int levels, int enables);

    void set(int levels);

    /** The least time from one change to the next, which the link takes by itself. */
    long changeNanos();

    /** Makes at least this long pass between the last change and the next. */
    void hold(long nanos);

    default void flush() {}

    @Override
    void close();
}
