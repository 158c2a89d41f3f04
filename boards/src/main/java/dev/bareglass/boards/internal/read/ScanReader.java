package dev.bareglass.boards.internal.read;

import dev.bareglass.boards.description.DriveSpec;
import dev.bareglass.boards.description.GlassSpec;
import dev.bareglass.boards.description.Layout;
import dev.bareglass.boards.description.Optics;
import dev.bareglass.boards.description.Scheme;
import dev.bareglass.boards.internal.toml.Section;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;

/** The [drive] table of dot-matrix glass. */
final class ScanReader {
    private ScanReader() {}

    static DriveSpec read(Section drive, Section glassTable, GlassSpec glass, Layout.Cells cells) {
        drive.allow(
                "scheme",
                "hz",
                "contrast",
                "volts",
                "bias",
                "capacity",
                "column_count",
                "oscillator_hz",
                "clock",
                "scan",
                "slowest_scan",
                "max_ripple_percent",
                "player",
                "self_check");
        drive.choiceOrFirst("scheme", List.of("scan"));
        if (!drive.isAuto("contrast") && drive.integer("contrast", 1, 100) != 100) {
            drive.error("contrast", "scanned glass has no dead time; set its contrast with drive.volts");
        }
        int columnCount = columnCount(drive, glassTable, cells);
        int bias = drive.isAuto("bias") ? (int) Math.round(Math.sqrt(cells.lines()) + 1) : drive.integer("bias", 3, 16);
        String scan = drive.choiceOrFirst("scan", List.of("1", "2", "4", "auto"));
        int slowest = Integer.parseInt(drive.choiceOrFirst("slowest_scan", List.of("4", "2", "1")));
        if (!scan.equals("auto") && Integer.parseInt(scan) > slowest) {
            drive.error(
                    "scan", "a scan of " + scan + " is slower than drive.slowest_scan allows; lower it to " + slowest);
        }
        Scheme scheme = new Scheme.Scan(
                columnCount,
                bias,
                drive.choiceOrFirst("clock", List.of("gated", "continuous")).equals("continuous"),
                scan.equals("auto") ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(scan)),
                slowest,
                drive.number("max_ripple_percent", 0, 100, 5) / 100);
        double volts = drive.isAuto("volts")
                ? straddlingVolts(glass.optics(), cells.lines(), scheme)
                : drive.number("volts", 1, 30);
        return new DriveSpec(scheme, frameHz(drive, glass, cells, columnCount), OptionalInt.empty(), volts);
    }

    private static int columnCount(Section drive, Section glass, Layout.Cells cells) {
        int capacity = drive.integer("capacity", 1, MatrixTable.MOST_CELLS, MatrixTable.MOST_CELLS);
        boolean derived = drive.isAuto("column_count");
        int count = derived ? capacity / cells.rows() : drive.integer("column_count", 1, MatrixTable.MOST_CELLS);
        if (count * cells.rows() > capacity) {
            throw drive.fail(
                    "column_count",
                    "a column count of " + count + " in " + cells.rows() + " rows is " + count * cells.rows()
                            + " cells, past the capacity of " + capacity + "; lower drive.column_count to "
                            + capacity / cells.rows() + ", or raise drive.capacity");
        }
        if (cells.columns() > count) {
            int needed = cells.columns() * cells.rows();
            throw glass.fail(
                    "columns",
                    "the panel is " + cells.columns() + " columns wide, but the column count is " + count
                            + (derived ? " (capacity " + capacity + " / " + cells.rows() + " rows)" : "")
                            + "; lower glass.columns or glass.rows"
                            + (needed > MatrixTable.MOST_CELLS
                                    ? ""
                                    : derived
                                            ? ", or raise drive.capacity to " + needed
                                            : ", or raise drive.column_count"));
        }
        return count;
    }

    /** One oscillator serves every cell: it is halved for those that are five dots wide. */
    private static double frameHz(Section drive, GlassSpec glass, Layout.Cells cells, int columnCount) {
        String key = drive.has("hz") || !drive.has("oscillator_hz") ? "hz" : "oscillator_hz";
        double ticksPerFrame = (cells.cellWidth() == 5 ? 2.0 : 1.0) * cells.cellWidth() * columnCount * cells.lines();
        double hz = key.equals("hz")
                ? drive.number("hz", 0, 1e6, 60)
                : drive.number("oscillator_hz", 1, 1e8) / ticksPerFrame;
        if (!glass.limits().allows(hz)) {
            throw drive.fail(
                    key,
                    String.format(
                            Locale.ROOT,
                            "a frame rate of %.2f Hz is outside the glass's range; set drive.hz %s, or"
                                    + " drive.oscillator_hz near %.0f",
                            hz,
                            DriveReader.range(glass),
                            ticksPerFrame
                                    * (glass.limits().minHz() + glass.limits().maxHz())
                                    / 2));
        }
        return hz;
    }

    /** The supply that puts the middle of the glass's curve between the on and off RMS, or less if that would ghost. */
    private static double straddlingVolts(Optics optics, int lines, Scheme scheme) {
        double on = Math.sqrt(scheme.onMeanSquare(lines));
        double off = Math.sqrt(scheme.offMeanSquare(lines));
        double straddling = (optics.v10() + optics.v90()) / 2 / Math.sqrt(on * off);
        return Math.round(100 * Math.min(straddling, optics.v10() / off)) / 100.0;
    }
}
