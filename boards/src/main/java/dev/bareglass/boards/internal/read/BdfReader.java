package dev.bareglass.boards.internal.read;

import dev.bareglass.boards.internal.text.LineReader;
import dev.bareglass.boards.internal.text.TextInput;
import dev.bareglass.firmware.Glyph;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** BDF 2.1: a header, then for each character its code, its box and its rows in hex. */
public final class BdfReader {
    /** All of Unicode's first plane, where fonts that fit a cell have a few thousand. */
    private static final int MOST_GLYPHS = 65_536;

    private static final int MOST_LINES = 40 * MOST_GLYPHS;
    private static final int MOST_DOTS = 16;

    /** Rows from the top, with the leftmost dot in bit 0; placed from the origin on the baseline. */
    private static final class Bitmap {
        final int left;
        final int top;
        final int[] rows;

        Bitmap(int left, int top, int[] rows) {
            this.left = left;
            this.top = top;
            this.rows = rows;
        }

        IntStream inkedRows() {
            return IntStream.range(0, rows.length).filter(y -> rows[y] != 0);
        }
    }

    private final LineReader lines;
    private final Map<Integer, Bitmap> bitmaps = new HashMap<>();
    private int count;
    private String registry = "ISO10646";
    private Optional<Charset> charset = Optional.empty();

    public BdfReader(InputStream in, String name) throws IOException {
        lines = new LineReader(in, name, 4096);
    }

    public Map<Integer, Glyph> read() throws IOException {
        if (!next().get(0).equals("STARTFONT")) {
            throw lines.fail(
                    "this is not a BDF font, which begins with STARTFONT; convert it, as with pcf2bdf or FontForge");
        }
        for (List<String> words = next(); !words.get(0).equals("ENDFONT"); words = next()) {
            switch (words.get(0)) {
                case "CHARSET_REGISTRY" ->
                    registry = words.get(words.size() - 1).replace("\"", "");
                case "CHARSET_ENCODING" ->
                    charset = charset(words.get(words.size() - 1).replace("\"", ""));
                case "STARTCHAR" -> readCharacter();
                default -> {}
            }
        }
        if (bitmaps.isEmpty()) {
            throw lines.fail("the font has no character with an ENCODING; export it again with Unicode codes");
        }
        return placed();
    }

    /** Empty if the codes are Unicode's already. */
    private Optional<Charset> charset(String encoding) {
        if (registry.isEmpty() || registry.equals("ISO10646") || registry.equals("FONTSPECIFIC")) {
            return Optional.empty();
        }
        try {
            return Optional.of(
                    Charset.forName(registry.startsWith("JISX0201") ? "JIS_X0201" : registry + "-" + encoding));
        } catch (IllegalArgumentException e) {
            throw lines.fail("the character set " + TextInput.quoted(registry + "-" + encoding)
                    + " is not known; use the font's ISO10646 version");
        }
    }

    private void readCharacter() throws IOException {
        int code = -1;
        List<String> box = List.of();
        for (List<String> words = next(); !words.get(0).equals("BITMAP"); words = next()) {
            if (words.get(0).equals("ENCODING")) {
                code = number(words, 1, -1, Character.MAX_CODE_POINT);
            } else if (words.get(0).equals("BBX")) {
                box = words;
            } else if (words.get(0).equals("ENDCHAR")) {
                throw lines.fail("this character has no BITMAP; export the font again");
            }
        }
        if (box.isEmpty()) {
            throw lines.fail("this character has no BBX line before its BITMAP; export the font again");
        }
        int width = number(box, 1, 0, MOST_DOTS);
        int[] rows = new int[number(box, 2, 0, MOST_DOTS)];
        for (int y = 0; y < rows.length; y++) {
            rows[y] = row(next().get(0), width);
        }
        if (!next().get(0).equals("ENDCHAR")) {
            throw lines.fail(
                    "ENDCHAR should follow the " + rows.length + " rows that BBX states; export the font again");
        }
        if (bitmaps.size() == MOST_GLYPHS) {
            throw lines.fail("the font has over " + MOST_GLYPHS + " characters; keep those that you need");
        }
        if (code >= 0) {
            bitmaps.put(
                    unicode(code), new Bitmap(number(box, 3, -99, 99), -number(box, 4, -99, 99) - rows.length, rows));
        }
    }

    private int unicode(int code) {
        return charset.filter(set -> code < 256)
                .map(set -> new String(new byte[] {(byte) code}, set).codePointAt(0))
                .orElse(code);
    }

    private int row(String hex, int width) {
        if (!hex.matches("[0-9A-F]{2,8}") || 4 * hex.length() < width) {
            throw lines.fail(
                    TextInput.quoted(hex) + " is not a row of " + width + " dots in hex; export the font again");
        }
        return Integer.reverse(Integer.parseUnsignedInt(hex, 16) << (Integer.SIZE - 4 * hex.length()))
                & ((1 << width) - 1);
    }

    private int number(List<String> words, int place, int least, int most) {
        if (place < words.size() && words.get(place).matches("-?\\d{1,7}")) {
            int number = Integer.parseInt(words.get(place));
            if (number >= least && number <= most) {
                return number;
            }
        }
        throw lines.fail("value " + place + " of " + words.get(0) + " must be a whole number from " + least + " to "
                + most + "; use a font of the cell's size");
    }

    private Map<Integer, Glyph> placed() {
        int top = bitmaps.values().stream()
                .flatMapToInt(bitmap -> bitmap.inkedRows().map(y -> bitmap.top + y))
                .min()
                .orElse(0);
        int left = bitmaps.values().stream()
                .flatMapToInt(bitmap ->
                        bitmap.inkedRows().map(y -> bitmap.left + Integer.numberOfTrailingZeros(bitmap.rows[y])))
                .min()
                .orElse(0);
        Map<Integer, Glyph> glyphs = new HashMap<>();
        bitmaps.forEach((code, bitmap) -> glyphs.put(code, glyph(bitmap, bitmap.left - left, bitmap.top - top)));
        return Collections.unmodifiableMap(glyphs);
    }

    private Glyph glyph(Bitmap bitmap, int right, int down) {
        int height = bitmap.inkedRows().map(y -> down + y + 1).max().orElse(1);
        int width = bitmap.inkedRows()
                .map(y -> right + Integer.SIZE - Integer.numberOfLeadingZeros(bitmap.rows[y]))
                .max()
                .orElse(1);
        if (Math.max(width, height) > MOST_DOTS) {
            throw lines.fail("the font's characters span over " + MOST_DOTS + " dots; use a font of the cell's size");
        }
        return Glyph.of(IntStream.range(-down, height - down)
                .mapToObj(y -> {
                    int row = y >= 0 && y < bitmap.rows.length ? bitmap.rows[y] : 0;
                    return IntStream.range(-right, width - right)
                            .mapToObj(x -> x >= 0 && ((row >> x) & 1) != 0 ? "#" : ".")
                            .collect(Collectors.joining())
                            .intern();
                })
                .toArray(String[]::new));
    }

    /** The words of the next line that has any, in capitals. */
    private List<String> next() throws IOException {
        while (true) {
            String line = lines.next();
            if (line == null || ++count > MOST_LINES) {
                throw lines.fail(
                        line == null
                                ? "the file ends before ENDFONT; it is empty or cut short, so export it again"
                                : "the file is too long to be a font");
            }
            List<String> words = List.of(line.strip().toUpperCase(Locale.ROOT).split("\\s+"));
            if (!line.isBlank() && !words.get(0).equals("COMMENT")) {
                return words;
            }
        }
    }
}
