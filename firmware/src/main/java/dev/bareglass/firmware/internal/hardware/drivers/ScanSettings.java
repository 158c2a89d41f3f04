package dev.bareglass.firmware.internal.hardware.drivers;

import dev.bareglass.firmware.internal.characters.Grid;

/**
 * The controller's settings. Rows times column count is held near one capacity, so that the clock and the frame rate do
 * not depend on the panel.
 *
 * @param grid the rows n, the displayed columns M, and the cell P by Q
 * @param columnCount m, where the column counter wraps; at least M
 * @param clockHz the rate of CL2
 */
public record ScanSettings(Grid grid, int columnCount, double clockHz) {
    /** The commons. */
    public int lines() {
        return grid.rows() * grid.cellHeight();
    }

    /** The segments. */
    public int width() {
        return grid.columns() * grid.cellWidth();
    }

    public int clocksPerLine() {
        return columnCount * grid.cellWidth();
    }

    public long lineNanos() {
        return Math.round(1e9 * clocksPerLine() / clockHz);
    }
}
