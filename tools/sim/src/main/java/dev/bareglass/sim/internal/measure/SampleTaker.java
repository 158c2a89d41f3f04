package dev.bareglass.sim.internal.measure;

/**
 * Takes samples of the pads, in order. It is told of every change, and of every wait in which one may have been lost.
 */
@FunctionalInterface
public interface SampleTaker {
    /** A sampler that has not looked for this long was held up, and knows nothing of that time. */
    long HELD_UP_NANOS = 200_000;

    /**
     * The pads had their last levels at some time from {@code after} on, and had these by {@code by}.
     *
     * @param released the pins that were seen to be no outputs, of those that a waveform lets go of
     * @param written whether the program, or the display hardware, may have moved a pin in between
     */
    void take(long after, long by, int high, int released, boolean written);
}
