package dev.bareglass.firmware.internal.scheme;

import java.util.ArrayList;
import java.util.List;

/**
 * Levels held for a time.
 *
 * @param rest whether this is dead time, with all lines equal whatever the picture
 */
public record Phase(Levels levels, long nanos, boolean rest) {
    /** Equal slots that fill the active part of a time, then a rest at one level for what is left of it. */
    static List<Phase> slots(List<Levels> slots, long nanos, int contrast, int restLevel) {
        long each = nanos * contrast / 100 / slots.size();
        List<Phase> phases = new ArrayList<>();
        slots.forEach(levels -> phases.add(new Phase(levels, Math.max(1, each), false)));
        if (contrast < 100) {
            phases.add(new Phase(
                    Levels.of(slots.get(0).count(), electrode -> restLevel), nanos - each * slots.size(), true));
        }
        return phases;
    }
}
