package dev.bareglass.firmware.internal.segments;

import java.util.ArrayList;
import java.util.List;

/** What one digit shows: a character, and the point or colon that is folded into it. */
record Cell(int character, boolean point, boolean colon) {
    static final Cell BLANK = new Cell(' ', false, false);

    /** A mark with no character of its own to follow gets a blank one. */
    static List<Cell> split(String text) {
        List<Cell> cells = new ArrayList<>();
        for (int character : text.codePoints().toArray()) {
            Cell last = cells.isEmpty() ? null : cells.get(cells.size() - 1);
            boolean point = character == '.';
            if (!point && character != ':') {
                cells.add(new Cell(character, false, false));
            } else if (last == null || (point ? last.point : last.colon)) {
                cells.add(new Cell(' ', point, !point));
            } else {
                cells.set(cells.size() - 1, new Cell(last.character, last.point || point, last.colon || !point));
            }
        }
        return cells;
    }
}
