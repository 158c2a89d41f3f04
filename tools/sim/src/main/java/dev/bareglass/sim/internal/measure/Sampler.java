package dev.bareglass.sim.internal.measure;

import dev.bareglass.sim.internal.Pace;

/** Pins, and something that keeps looking at them. Letting time pass hands over the samples up to the time returned. */
public interface Sampler extends Pace {
    /** Sets who takes the samples. Call it once, before any time passes. */
    void handTo(SampleTaker taker);

    /** Samples a second, while it is not held up. */
    double hz();

    /** How closely it can usually tell the time of an edge. */
    long spanNanos();
}
