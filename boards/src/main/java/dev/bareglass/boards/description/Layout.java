package dev.bareglass.boards.description;

/** How a glass's elements are arranged. */
public sealed interface Layout {
    /** Digits and symbols, each placed by its shape. */
    record Segments() implements Layout {}

    /**
     * A matrix for graphs, whose dots are listed line by line from the top left. Its first common is the bottom row.
     */
    record Plot(int rows, int columns) implements Layout {}

    /** A clock face. Its dots are listed row by row: five columns of seconds, five of minutes and one of hours. */
    record Dial() implements Layout {
        public static final int ROWS = 12;
        public static final int COLUMNS = 11;
    }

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
