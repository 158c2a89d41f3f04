package dev.bareglass.firmware.internal.hardware.drivers;

import dev.bareglass.firmware.internal.characters.Frame;
import dev.bareglass.firmware.internal.characters.Grid;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The counters that address every dot: the row, the line within a cell, the column, and the dot within a cell. The
 * columns past the glass's last hold only filler, which the wiring sends.
 */
final class RefreshCounters {
    private RefreshCounters() {}

    /** The dark dots of each line of the glass, from the top left. */
    static List<BitSet> lines(Grid grid, Frame frame) {
        CharacterGenerator generator = new CharacterGenerator(grid, frame);
        List<BitSet> lines = new ArrayList<>();
        for (int row = 0; row < grid.rows(); row++) {
            // In double height both rows address the upper one, and each font line serves two commons.
            int addressed = frame.doubledRows().contains(row - 1) ? row - 1 : row;
            int commonsPerFontLine = frame.doubledRows().contains(addressed) ? 2 : 1;
            for (int common = row * grid.cellHeight(); common < (row + 1) * grid.cellHeight(); common++) {
                int fontLine = (common - addressed * grid.cellHeight()) / commonsPerFontLine;
                lines.add(generator.line(addressed, fontLine, common));
            }
        }
        return lines;
    }
}
