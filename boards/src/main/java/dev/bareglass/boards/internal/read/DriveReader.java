package dev.bareglass.boards.internal.read;

import dev.bareglass.boards.internal.spec.ChainSpec;
import dev.bareglass.boards.internal.spec.DriveSpec;
import dev.bareglass.boards.internal.spec.GlassSpec;
import dev.bareglass.boards.internal.spec.Scheme;
import dev.bareglass.boards.internal.spec.WiringSpec;
import dev.bareglass.boards.internal.toml.Section;
import java.util.List;
import java.util.Locale;

/** The [drive] table. */
final class DriveReader {
    private static final double PI_VOLTS = 3.3;

    private DriveReader() {}

    static DriveSpec read(Section drive, GlassSpec glass, WiringSpec wiring) {
        drive.allow("scheme", "hz", "contrast", "volts");
        drive.choiceOrFirst("scheme", List.of("static"));
        double hz = drive.number("hz", 0, 1e6, 60);
        if (!glass.limits().allows(hz)) {
            drive.error("hz", Section.plain(hz) + " Hz is outside the glass's range; set drive.hz " + range(glass));
        }
        DriveSpec spec = new DriveSpec(new Scheme.Static(), hz, contrast(drive), volts(drive, wiring));
        double onVolts = spec.volts() * Math.sqrt(spec.contrast() / 100.0);
        double halfDarkVolts = (glass.optics().v10() + glass.optics().v90()) / 2;
        if (onVolts < halfDarkVolts) {
            drive.warn(
                    "contrast",
                    String.format(
                            Locale.ROOT,
                            "dark segments get %.2f V RMS, and the glass is only half dark at %.2f V;"
                                    + " raise drive.contrast or the supply",
                            onVolts,
                            halfDarkVolts));
        }
        return spec;
    }

    static String range(GlassSpec glass) {
        return "from " + Section.plain(glass.limits().minHz()) + " to "
                + Section.plain(glass.limits().maxHz());
    }

    private static int contrast(Section drive) {
        return drive.isAuto("contrast") ? 100 : drive.integer("contrast", 1, 100);
    }

    private static double volts(Section drive, WiringSpec wiring) {
        ChainSpec.Chip chip = wiring instanceof ChainSpec chain ? chain.chip() : null;
        double volts = drive.number("volts", 0, 30, chip == ChainSpec.Chip.HCT595 ? 5 : PI_VOLTS);
        if (chip == null && volts != PI_VOLTS) {
            drive.error("volts", "the Pi's own pins drive this glass, at 3.3 V; remove drive.volts");
        } else if (chip == ChainSpec.Chip.HCT595 && (volts < 4.5 || volts > 5.5)) {
            drive.error("volts", "a 74HCT595 needs 4.5 to 5.5 V; for 3.3 V use a 74HC595");
        } else if (chip != null && chip != ChainSpec.Chip.HCT595 && (volts < 3 || volts > 3.6)) {
            drive.error(
                    "volts",
                    "a " + chip
                            + " suits the Pi's 3.3 V signals only on a supply of 3 to 3.6 V; for 5 V use a 74HCT595");
        }
        return volts;
    }
}
