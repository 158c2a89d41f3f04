package dev.bareglass.firmware.internal.scheme;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** One common at a time is driven, first high and later low, while the others rest at half the supply. */
public record HalfBiasDrive(Electrodes glass) implements DriveScheme {
    @Override
    public List<Phase> cycle(BitSet dark, long cycleNanos, int contrast) {
        long[] darkOn = glass.commonsWhere(dark::get);
        List<Levels> high = IntStream.range(0, glass.commons())
                .mapToObj(selected -> Levels.of(glass.count(), electrode -> {
                    if (electrode < glass.commons()) {
                        return electrode == selected ? Levels.HIGH : Levels.HIGH / 2;
                    }
                    return ((darkOn[electrode] >> selected) & 1) != 0 ? Levels.LOW : Levels.HIGH;
                }))
                .toList();
        // The rests are opposite too, so that whatever the pins do on the way in and out of them cancels.
        List<Phase> phases = Phase.slots(high, cycleNanos / 2, contrast, Levels.HIGH);
        phases.addAll(Phase.slots(high.stream().map(Levels::inverse).toList(), cycleNanos / 2, contrast, Levels.LOW));
        return phases;
    }

    /** Half the supply, for all but its own common's share of the time. */
    @Override
    public double offRms(BitSet dark) {
        return Math.sqrt((glass.commons() - 1.0) / glass.commons()) / 2;
    }
}
