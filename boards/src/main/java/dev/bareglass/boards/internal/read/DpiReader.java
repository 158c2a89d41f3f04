package dev.bareglass.boards.internal.read;

import dev.bareglass.boards.description.DpiSpec;
import dev.bareglass.boards.description.DriveSpec;
import dev.bareglass.boards.description.WiringSpec;
import dev.bareglass.boards.internal.toml.Section;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The keys drive.player and drive.self_check. */
final class DpiReader {
    private DpiReader() {}

    static boolean isChosen(Section drive) {
        return drive.choiceOrFirst("player", List.of("software", "dpi")).equals("dpi");
    }

    static Optional<DpiSpec> read(Section file, WiringSpec wiring, DriveSpec spec) {
        Section drive = file.table("drive");
        boolean selfCheck = drive.flag("self_check", true);
        if (!isChosen(drive)) {
            return Optional.empty();
        }
        wiring.whyNotDpi().ifPresent(why -> {
            throw drive.fail("player", why);
        });
        wiring.scannedOut().stream()
                .filter(signal -> wiring.gpioOf(signal) < DpiSpec.FIRST_GPIO)
                .forEach(signal -> file.table("wiring")
                        .table("gpio")
                        .error(
                                signal,
                                signal + " is on GPIO " + wiring.gpioOf(signal)
                                        + ", where DPI has a clock or sync and no data; move it to GPIO 4 to 27"));
        long nanos = spec.longestCycleNanos();
        return Optional.of(DpiSpec.forFrame(nanos, selfCheck)
                .orElseThrow(() -> drive.fail(
                        "hz",
                        String.format(
                                Locale.ROOT,
                                "a DPI frame must hold the longest cycle, and no mode lasts %.2f ms; %s drive.hz",
                                nanos / 1e6,
                                nanos > 100_000_000 ? "raise" : "lower"))));
    }
}
