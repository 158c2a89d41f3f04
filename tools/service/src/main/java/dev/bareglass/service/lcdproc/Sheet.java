package dev.bareglass.service.lcdproc;

import dev.bareglass.boards.description.Layout;
import dev.bareglass.firmware.Bitmap;
import dev.bareglass.firmware.CharacterPicture;
import dev.bareglass.firmware.Glyph;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.LongToIntFunction;
import java.util.stream.Stream;

/** The cells of one frame, counted from 1. What falls outside is lost. */
final class Sheet {
    static final int BLOCK = '█';

    private static final int PRIVATE_USE = 0xE000;

    private final Layout.Cells cells;
    private final int[][] rows;
    private final Map<Glyph, Integer> drawings = new LinkedHashMap<>();

    Sheet(Layout.Cells cells) {
        this.cells = cells;
        this.rows = new int[cells.rows()][cells.columns()];
        Stream.of(rows).forEach(row -> Arrays.fill(row, ' '));
    }

    void put(long x, long y, int character) {
        if (x >= 1 && x <= cells.columns() && y >= 1 && y <= cells.rows()) {
            rows[(int) y - 1][(int) x - 1] = character;
        }
    }

    /** Fills {@code count} cells from x on, with the character for each one's place in that run. */
    void put(long x, long y, long count, LongToIntFunction characters) {
        for (long place = Math.max(0, 1 - x); place < count && x + place <= cells.columns(); place++) {
            put(x + place, y, characters.applyAsInt(place));
        }
    }

    void write(long x, long y, int[] text) {
        write(x, y, text, 0, text.length);
    }

    void write(long x, long y, int[] text, long from, long most) {
        put(x, y, Math.min(most, text.length - from), place -> text[(int) (from + place)]);
    }

    /** A character that looks like this. */
    int drawn(Bitmap.Dots dots) {
        Glyph glyph = glyph(dots);
        String art = glyph.toString();
        if (!art.contains("#") || !art.contains(".")) {
            return art.contains("#") ? BLOCK : ' ';
        }
        return drawings.computeIfAbsent(glyph, any -> PRIVATE_USE + drawings.size());
    }

    private Glyph glyph(Bitmap.Dots dots) {
        return Glyph.of(Bitmap.of(cells.cellWidth(), cells.cellHeight(), dots)
                .toString()
                .split("\n", -1));
    }

    CharacterPicture picture() {
        // The font's block leaves the cursor's line clear, which would part a bar.
        Map<Integer, Glyph> glyphs = new HashMap<>(Map.of(BLOCK, glyph((x, y) -> true)));
        drawings.forEach((glyph, character) -> glyphs.put(character, glyph));
        return CharacterPicture.BLANK
                .withText(Stream.of(rows)
                        .map(row -> new String(row, 0, row.length))
                        .toArray(String[]::new))
                .withClip(true)
                .withGlyphs(glyphs);
    }
}
