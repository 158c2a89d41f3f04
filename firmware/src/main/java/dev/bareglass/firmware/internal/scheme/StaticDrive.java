package dev.bareglass.firmware.internal.scheme;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** One common, as a square wave. A dark segment gets its inverse, a clear one its copy. */
public record StaticDrive(Electrodes glass) implements DriveScheme {
    @Override
    public List<Phase> cycle(BitSet dark, long cycleNanos, int contrast) {
        BitSet inverted = new BitSet();
        dark.stream()
                .forEach(element -> inverted.set(glass.elements().get(element).segment()));
        Levels commonLow = Levels.highWhere(glass.count(), inverted::get);

        long half = cycleNanos / 2;
        long active = half * contrast / 100;
        List<Phase> phases = new ArrayList<>();
        for (Levels levels : List.of(commonLow, commonLow.inverse())) {
            phases.add(new Phase(levels, active, false));
            if (active < half) {
                // Resting at the common's own level keeps the common square.
                phases.add(new Phase(Levels.of(glass.count(), electrode -> levels.get(0)), half - active, true));
            }
        }
        return phases;
    }
}
