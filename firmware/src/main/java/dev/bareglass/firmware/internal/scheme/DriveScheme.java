package dev.bareglass.firmware.internal.scheme;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Turns a picture into one cycle of electrode levels, in which every element's mean voltage is zero. */
public interface DriveScheme {
    /** {@code contrast} is the percentage of the cycle that is active. */
    List<Phase> cycle(BitSet dark, long cycleNanos, int contrast);

    /** The highest RMS that a clear element of this picture gets at full contrast, as a fraction of the supply. */
    double offRms(BitSet dark);

    /** The scheme for the next cycle, if it does not repeat itself. */
    default Optional<DriveScheme> successor() {
        return Optional.empty();
    }
}
