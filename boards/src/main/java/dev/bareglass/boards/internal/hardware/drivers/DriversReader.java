package dev.bareglass.boards.internal.hardware.drivers;

import dev.bareglass.boards.description.DriveSpec;
import dev.bareglass.boards.description.DriversSpec;
import dev.bareglass.boards.description.Layout;
import dev.bareglass.boards.description.LinkSpec;
import dev.bareglass.boards.internal.read.GpioTable;
import dev.bareglass.boards.internal.read.LinkReader;
import dev.bareglass.boards.internal.toml.Section;
import java.util.List;
import java.util.OptionalInt;

/** A [wiring] table of type "drivers". */
final class DriversReader {
    static final List<String> KEYS = List.of("type", "guard_ms", "chip", "link", "clock_hz", "gpio");

    private static final int HD44100_MOST_HZ = 400_000;
    private static final double HD44100_MOST_VOLTS = 13;
    /** Estimated. */
    private static final int GENERIC_MOST_HZ = 4_000_000;

    private DriversReader() {}

    static DriversSpec read(Section wiring, Section driveTable, DriveSpec drive, Layout.Cells cells, boolean onDpi) {
        wiring.allow(KEYS);
        String chip = wiring.choice("chip", List.of("generic", "HD44100", "KS0065"));
        boolean hd44100 = !chip.equals("generic");
        GpioTable gpio = new GpioTable(wiring, List.of("D", "CL1", "CL2", "FLM", "M", "VLCD"), List.of());
        gpio.checkSafeAtBoot("VLCD", false);
        if (hd44100 && drive.volts() > HD44100_MOST_VOLTS) {
            driveTable.error(
                    "volts",
                    "an LCD supply of " + drive.volts() + " V is past the " + chip
                            + "'s 13 V; lower drive.volts or drive.bias");
        }
        int clocks = drive.scheme().scan().orElseThrow().columnCount() * cells.cellWidth();
        int sent = wiring.text("link", "spi").equalsIgnoreCase("spi") ? (clocks + 7) / 8 * 8 : clocks;
        LinkSpec link = LinkReader.read(
                wiring,
                gpio,
                new LinkReader.Input(
                        hd44100 ? chip : "generic driver",
                        "D",
                        "CL2",
                        true,
                        hd44100 ? HD44100_MOST_HZ : GENERIC_MOST_HZ),
                // DPI needs room in each line for blanking.
                onDpi ? Integer.MAX_VALUE : nominalHz(sent, 1e9 / drive.hz() / cells.lines()),
                onDpi);
        if (link.spiBus().equals(OptionalInt.of(1))) {
            wiring.table("gpio")
                    .warn(
                            "D",
                            "matrix drivers need SPI mode 1, which SPI1 has only on a Pi 5; on another Pi,"
                                    + " use GPIO 10 and 11, or set wiring.link = \"bitbang\"");
        }
        return new DriversSpec(gpio.all(), chip, hd44100, link);
    }

    /** The rate of CL2, raised just enough to leave each line three half-periods for its CL1 pulse. */
    private static int nominalHz(int clocks, double lineNanos) {
        return (int) Math.ceil(0.5e9 / Math.max(1, Math.floor((lineNanos - 1) / (2 * clocks + 3))));
    }
}
