package dev.bareglass.firmware.internal.segments;

import java.util.ArrayList;
import java.util.List;

/** What one digit shows: a character, and the point or colon that is folded into it. */
record Numeral(int character, boolean point, boolean colon) {
    static final Numeral BLANK = new Numeral(' ', false, false);

    /** A mark with no character of its own to follow gets a blank one. */
    static List<Numeral> split(String text) {
        List<Numeral> cells = new ArrayList<>();
        for (int character : text.codePoints().toArray()) {
            Numeral last = cells.isEmpty() ? null : cells.get(cells.size() - 1);
            boolean point = character == '.';
            if (!point && character != ':') {
                cells.add(new Numeral(character, false, false));
            } else if (last == null || (point ? last.point : last.colon)) {
                cells.add(new Numeral(' ', point, !point));
            } else {
                cells.set(cells.size() - 1, new Numeral(last.character, last.point || point, last.colon || !point));
            }
        }
        return cells;
    }
}
