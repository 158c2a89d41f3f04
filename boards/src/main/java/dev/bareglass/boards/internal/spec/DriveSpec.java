package dev.bareglass.boards.internal.spec;

/**
 * How the glass is driven.
 *
 * @param hz whole cycles a second; for a scan, frames a second at full rate
 * @param contrast the percentage of each cycle that is active
 * @param volts the drive supply
 */
public record DriveSpec(Scheme scheme, double hz, int contrast, double volts) {
    /** A scan's cycle is two frames, and may be slowed four times while it runs. */
    public long longestCycleNanos() {
        return Math.round((scheme instanceof Scheme.Scan ? 8e9 : 1e9) / hz);
    }
}
