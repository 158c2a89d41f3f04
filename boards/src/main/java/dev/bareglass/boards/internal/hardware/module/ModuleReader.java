package dev.bareglass.boards.internal.hardware.module;

import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.boards.description.DriveSpec;
import dev.bareglass.boards.description.GlassSpec;
import dev.bareglass.boards.description.Layout;
import dev.bareglass.boards.description.ModuleSpec;
import dev.bareglass.boards.description.Optics;
import dev.bareglass.boards.description.Scheme;
import dev.bareglass.boards.internal.read.MatrixTable;
import dev.bareglass.boards.internal.toml.Section;
import java.util.List;
import java.util.OptionalInt;

/** The three tables of a board that has an HD44780-class module. */
final class ModuleReader {
    private ModuleReader() {}

    static BoardSpec read(String name, Section file) {
        Section glass = file.table("glass");
        glass.allow("controller", "description", "rows", "columns", "rom", "split", "oscillator_khz");
        String controller = glass.choice("controller", List.of("HD44780", "KS0066", "ST7066U", "SPLC780", "WS0010"));
        int rows = Integer.parseInt(glass.choice("rows", List.of("1", "2", "4")));
        int columns = glass.integer("columns", 8, 40);
        boolean split = glass.flag("split", rows == 1 && columns == 16);
        if (split && (rows > 1 || columns % 2 == 1)) {
            glass.error("split", "only one row of an even length is wired as two halves; remove glass.split");
        }

        Section drive = file.table("drive");
        if (drive.has("player")) {
            throw drive.fail(
                    "player", "a module makes its own waveform, so there is none to play; remove drive.player");
        }
        drive.allow("timing", "resync_s", "backlight");

        Scheme scheme = new ModuleSpec.SelfDriven(
                controller,
                rom(glass, controller),
                split,
                glass.integer("oscillator_khz", 50, 1000, 270),
                drive.choiceOrFirst("timing", List.of("slowest", "typical", "fast")),
                resyncNanos(drive),
                drive.flag("backlight", true));

        MatrixTable dots = new MatrixTable(new Layout.Cells(rows, columns, 5, 8), 8 * rows, 5 * columns);
        GlassSpec spec = new GlassSpec(
                glass.text("description", "a " + columns + "x" + rows + " " + controller + " module"),
                dots.electrodes(),
                List.of(),
                dots.elements(),
                dots.layout(),
                Optics.IDEAL,
                new GlassSpec.Limits(0, 0, 0));
        return new BoardSpec(
                name,
                file.text("description", ""),
                spec,
                new DriveSpec(scheme, 0, OptionalInt.empty(), 0),
                ModuleWiringReader.read(file.table("wiring"), rows * columns > 80));
    }

    private static String rom(Section glass, String controller) {
        String rom = glass.choiceOrFirst("rom", List.of("A00", "A02"));
        if (controller.equals("WS0010") && rom.equals("A02")) {
            glass.warn("rom", "a WS0010 has no A02, so its table that is like A00 is used; remove glass.rom");
            return "A00";
        }
        return rom;
    }

    private static long resyncNanos(Section drive) {
        double seconds = drive.number("resync_s", 0, 86_400, 10);
        if (seconds > 0 && seconds < 0.5) {
            drive.error(
                    "resync_s",
                    "a resync writes the whole screen, which is too much every " + Section.plain(seconds)
                            + " s; use 0.5 or more, or 0 for never");
        }
        return Math.round(seconds * 1e9);
    }
}
