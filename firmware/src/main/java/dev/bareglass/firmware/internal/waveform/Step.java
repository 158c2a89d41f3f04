package dev.bareglass.firmware.internal.waveform;

import dev.bareglass.firmware.internal.scheme.Levels;

/**
 * Levels on the glass, how to get them there, and for how long.
 *
 * @param minimumNanos the least that the chips allow, or that preparing the next step takes
 */
public record Step(Levels levels, Transition transition, long nanos, long minimumNanos) {
    /** Whether it is played only to repay its opposite. */
    public boolean isReserve() {
        return nanos == 0;
    }

    /** The most that one turn may be cut short. */
    public long slackNanos() {
        return isReserve() ? 0 : Math.min(nanos / 2, nanos - minimumNanos);
    }
}
