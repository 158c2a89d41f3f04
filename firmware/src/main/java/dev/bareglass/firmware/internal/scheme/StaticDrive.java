package dev.bareglass.firmware.internal.scheme;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/** One common, as a square wave. A dark segment gets its inverse, a clear one its copy. */
public record StaticDrive(Electrodes glass) implements DriveScheme {
    @Override
    public List<Phase> cycle(BitSet dark, long cycleNanos, int contrast) {
        BitSet inverted = new BitSet();
        dark.stream()
                .forEach(element -> inverted.set(glass.elements().get(element).segment()));
        Levels commonLow = Levels.highWhere(glass.count(), inverted::get);

        // Resting at the common's own level keeps the common square.
        return Stream.of(commonLow, commonLow.inverse())
                .flatMap(levels -> Phase.slots(List.of(levels), cycleNanos / 2, contrast, levels.get(0)).stream())
                .toList();
    }

    @Override
    public double offRms(BitSet dark) {
        return 0;
    }
}
