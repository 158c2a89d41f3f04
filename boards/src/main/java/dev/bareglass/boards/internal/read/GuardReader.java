package dev.bareglass.boards.internal.read;

import dev.bareglass.boards.internal.spec.ChainSpec;
import dev.bareglass.boards.internal.spec.DriversSpec;
import dev.bareglass.boards.internal.spec.Guard;
import dev.bareglass.boards.internal.spec.TimeshareSpec;
import dev.bareglass.boards.internal.spec.WiringSpec;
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
        long nanos = Math.round(millis * 1e6);
        if (spec instanceof ChainSpec chain) {
            return Optional.of(
                    new Guard(nanos, "RCLK", false, "OE", !chain.chip().enablesWhenHigh()));
        }
        if (spec instanceof DriversSpec) {
            return Optional.of(new Guard(nanos, "CL1", false, "VLCD", false));
        }
        if (spec instanceof TimeshareSpec port
                && port.lineByElectrode().isEmpty()
                && port.gpio().containsKey("BLANK")) {
            return Optional.of(new Guard(nanos, "COM", true, "BLANK", true));
        }
        throw wiring.fail(
                KEY,
                "a guard cannot blank segments that are on the Pi's own pins or a CD4056; drive them from a"
                        + " chain, or remove "
                        + KEY);
    }
}
