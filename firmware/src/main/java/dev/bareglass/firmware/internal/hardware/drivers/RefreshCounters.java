package dev.bareglass.firmware.internal.hardware.drivers;

import dev.bareglass.firmware.internal.characters.Frame;
import dev.bareglass.firmware.internal.characters.Grid;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Four cascaded counters that run on CL2 and address everything: column dot, column, row dot and row. */
final class RefreshCounters {
    private final ScanSettings settings;
    private final Grid grid;
    private final BitSet doubledRows = new BitSet();
    private final CharacterGenerator generator;

    private int columnDot;
    private int column;
    private int rowDot;
    private int row;

    private RefreshCounters(ScanSettings settings, Frame frame) {
        this.settings = settings;
        this.grid = settings.grid();
        frame.doubledRows().forEach(doubledRows::set);
        this.generator = new CharacterGenerator(grid, frame);
        // A frame starts just after the CL1 of the last frame's last line.
        this.column = grid.columns() % settings.columnCount();
    }

    /** Clocks the counters through one frame, and gives what D carries between each CL1 and the next. */
    static List<ScanLine> frame(ScanSettings settings, Frame frame) {
        RefreshCounters counters = new RefreshCounters(settings, frame);
        List<ScanLine> lines = new ArrayList<>();
        BitSet serial = new BitSet();
        int clocks = 0;
        while (lines.size() < settings.lines()) {
            int common = counters.common();
            if (counters.data()) {
                serial.set(clocks);
            }
            clocks++;
            if (counters.clock()) {
                lines.add(new ScanLine(common, serial, clocks));
                serial = new BitSet();
                clocks = 0;
            }
        }
        return lines;
    }

    /** One tick of CL2. Returns whether CL1 fires, which it does when the column counter reaches M. */
    private boolean clock() {
        if (++columnDot < grid.cellWidth()) {
            return false;
        }
        columnDot = 0;
        boolean lineIsIn = ++column == grid.columns();
        column %= settings.columnCount();
        if (lineIsIn && ++rowDot == grid.cellHeight()) {
            rowDot = 0;
            row = (row + 1) % grid.rows();
        }
        return lineIsIn;
    }

    private int common() {
        return row * grid.cellHeight() + rowDot;
    }

    /** The level of D. Columns past M are filler, which is shifted right through the drivers. */
    private boolean data() {
        if (column >= grid.columns()) {
            return false;
        }
        // Double height is only this switch: both rows address the upper one, and each font line serves two commons.
        int upperRow = doubledRows.get(row) ? row : row - 1;
        if (upperRow >= 0 && doubledRows.get(upperRow)) {
            return generator.dot(upperRow, column, (common() - upperRow * grid.cellHeight()) / 2, columnDot, common());
        }
        return generator.dot(row, column, rowDot, columnDot, common());
    }
}
