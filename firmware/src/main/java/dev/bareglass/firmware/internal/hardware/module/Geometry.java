package dev.bareglass.firmware.internal.hardware.module;

import dev.bareglass.firmware.internal.characters.Grid;

/**
 * Where a module's cells are in its controllers' memory.
 *
 * @param split whether its one row is wired as two halves, as most 16x1 modules are
 */
public record Geometry(int rows, int columns, boolean split) {
    /** The memory of one controller, which its address counter runs through as a ring. */
    static final int POSITIONS = 80;

    private static final int LINE = POSITIONS / 2;

    public Grid grid() {
        return new Grid(rows, columns, 5, 8);
    }

    int controllers() {
        return rows * columns > POSITIONS ? 2 : 1;
    }

    boolean hasTwoLines() {
        return rows > 1 || split;
    }

    int controller(int cell) {
        return controllers() == 2 ? cell / columns / 2 : 0;
    }

    /** Rows 3 and 4 of one controller carry on where rows 1 and 2 end. */
    int position(int cell) {
        int width = split ? columns / 2 : columns;
        int row = cell / width;
        return row % 2 * LINE + (controllers() == 2 ? 0 : row / 2 * width) + cell % width;
    }

    int address(int position) {
        return hasTwoLines() && position >= LINE ? 0x40 + position - LINE : position;
    }
}
