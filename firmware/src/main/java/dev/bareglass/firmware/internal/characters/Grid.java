package dev.bareglass.firmware.internal.characters;

import dev.bareglass.firmware.Bitmap;
import dev.bareglass.firmware.CannotShowException;
import dev.bareglass.firmware.Glyph;

/** The size of a character panel: its cells, and the dots of each. */
public record Grid(int rows, int columns, int cellWidth, int cellHeight) {
    public int width() {
        return columns * cellWidth;
    }

    public int height() {
        return rows * cellHeight;
    }

    public int cells() {
        return rows * columns;
    }

    /** A cell's place in frame memory, once the run of cells from it is known to lie within one row. */
    int cell(int row, int column, int run) {
        if (row < 0 || row >= rows || column < 0 || column >= columns || run < 0 || run > columns - column) {
            throw new CannotShowException((run == 1 ? "" : "a run of " + run + " cells from ") + "row " + row
                    + ", column " + column + " is off the display, whose rows are 0 to " + (rows - 1)
                    + " and columns 0 to " + (columns - 1));
        }
        return row * columns + column;
    }

    /** A whole cell, dark where {@code isDark(x, y)} says. */
    public Glyph glyph(Bitmap.Dots dots) {
        String[] lines = new String[cellHeight];
        for (int y = 0; y < cellHeight; y++) {
            StringBuilder line = new StringBuilder();
            for (int x = 0; x < cellWidth; x++) {
                line.append(dots.isDark(x, y) ? '#' : '.');
            }
            lines[y] = line.toString();
        }
        return Glyph.of(lines);
    }

    /** The part of a picture of the whole glass that falls in a cell. */
    public Glyph glyph(int cell, Bitmap.Dots whole) {
        return glyph((x, y) -> whole.isDark(cell % columns * cellWidth + x, cell / columns * cellHeight + y));
    }
}
