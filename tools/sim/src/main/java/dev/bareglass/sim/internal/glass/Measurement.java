package dev.bareglass.sim.internal.glass;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;

/**
 * The state of the glass at one moment.
 *
 * @param dcVolts by element
 * @param violations those that hold of this state, as against events on the way to it
 * @param ram a segment controller's memory, in hex
 * @param certainty present if the pins may have gone unseen
 */
public record Measurement(
        Look look,
        IntToDoubleFunction dcVolts,
        double cycleHz,
        boolean parked,
        List<String> violations,
        Optional<Memory> module,
        Optional<String> ram,
        Optional<Certainty> certainty) {
    /** What a module's controller holds, with codes and glyphs in hex, and its backlight. */
    public record Memory(
            List<String> text,
            List<String> codes,
            Map<Integer, String> glyphs,
            boolean backlight,
            OptionalInt colour) {}
}
