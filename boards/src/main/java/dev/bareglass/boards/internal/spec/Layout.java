package dev.bareglass.boards.internal.spec;

/** How a glass's elements are arranged. */
public sealed interface Layout {
    /** Digits and symbols, each placed by its shape. */
    record Segments() implements Layout {}

    /** Character cells, whose dots are listed line by line from the top left. */
    record Cells(int rows, int columns, int cellWidth, int cellHeight) implements Layout {
        public int lines() {
            return rows * cellHeight;
        }

        public int width() {
            return columns * cellWidth;
        }
    }
}
