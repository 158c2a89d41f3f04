package dev.bareglass.cli.command;

import dev.bareglass.boards.description.Layout;
import dev.bareglass.firmware.CharacterDisplay;
import dev.bareglass.firmware.Display;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.function.BiConsumer;

/** The time in the middle of a character display, with as much of it as fits. */
record TextFace(Layout.Cells cells, boolean twelveHours, boolean blink) implements BiConsumer<Display, LocalTime> {
    @Override
    public void accept(Display display, LocalTime time) {
        String rest = cells.columns() >= 8 ? ":mm:ss" : cells.columns() >= 5 ? ":mm" : "mm";
        String text = DateTimeFormatter.ofPattern((twelveHours ? "pph" : "HH") + rest, Locale.ROOT)
                .format(time);
        int row = (cells.rows() - 1) / 2;
        int column = Math.max(0, (cells.columns() - text.length()) / 2);
        ((CharacterDisplay) display).update(screen -> {
            screen.write(row, column, text);
            if (blink && text.contains(":")) {
                screen.setBlinking(row, column + 2, 1, true);
            }
        });
    }
}
