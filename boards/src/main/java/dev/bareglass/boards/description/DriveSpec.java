package dev.bareglass.boards.description;

import java.util.Optional;
import java.util.OptionalInt;

/**
 * How the glass is driven.
 *
 * @param hz whole cycles a second; for a scan, frames a second at full rate
 * @param contrast the percentage of each cycle that is active; empty for as much as will not ghost
 * @param volts the drive supply
 * @param dpi present if the display hardware plays the waveform
 */
public record DriveSpec(
        Scheme scheme, double hz, OptionalInt contrast, double volts, Optional<Guard> guard, Optional<DpiSpec> dpi) {
    public DriveSpec(Scheme scheme, double hz, OptionalInt contrast, double volts) {
        this(scheme, hz, contrast, volts, Optional.empty(), Optional.empty());
    }

    public DriveSpec with(Optional<Guard> newGuard, Optional<DpiSpec> newDpi) {
        return new DriveSpec(scheme, hz, contrast, volts, newGuard, newDpi);
    }

    public long longestHoldNanos() {
        return guard.map(Guard::nanos).orElse(Long.MAX_VALUE);
    }

    /** A scan's cycle is two frames, and may be slowed while it runs. Random codes take two rounds. */
    public long longestCycleNanos() {
        return Math.round(1e9
                * scheme.scan()
                        .map(scan -> 2 * scan.slowestStride())
                        .orElse(scheme.randomSeed().isPresent() ? 2 : 1)
                / hz);
    }
}
