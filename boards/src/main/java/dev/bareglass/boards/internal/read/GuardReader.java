package dev.bareglass.boards.internal.read;

import dev.bareglass.boards.description.Guard;
import dev.bareglass.boards.description.WiringSpec;
import dev.bareglass.boards.internal.toml.Section;
import java.util.Optional;

/** The key wiring.guard_ms. */
final class GuardReader {
    private static final String KEY = "guard_ms";
    /** A step may be stretched by half, to repay a stall. */
    private static final double MARGIN = 1.5;

    private GuardReader() {}

    static Optional<Guard> read(Section wiring, WiringSpec spec, double longestStepSeconds) {
        if (!wiring.has(KEY)) {
            return Optional.empty();
        }
        double millis = wiring.number(KEY, 1, 50);
        double least = Math.ceil(MARGIN * 1000 * longestStepSeconds);
        if (millis < least) {
            wiring.error(
                    KEY,
                    "a guard of " + Section.plain(millis) + " ms could run out between two edges; make it "
                            + Section.plain(least) + " ms or more, or raise drive.hz");
        }
        return Optional.of(spec.guard(Math.round(millis * 1e6))
                .orElseThrow(() -> wiring.fail(
                        KEY,
                        "a guard cannot blank segments that are on the Pi's own pins or a CD4056; drive them from a"
                                + " chain, or remove "
                                + KEY)));
    }
}
