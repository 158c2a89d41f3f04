package dev.bareglass.boards.internal.read;

import dev.bareglass.boards.internal.text.LineReader;
import dev.bareglass.boards.internal.text.TextInput;
import dev.bareglass.firmware.Glyph;
import dev.bareglass.firmware.internal.characters.Notices;
import dev.bareglass.firmware.internal.font.Window;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** BDF 2.1: a header, then for each character its code, its box and its rows in hex. */
public final class BdfReader {
    /** All of Unicode's first plane, where fonts that fit a cell have a few thousand. */
    private static final int MOST_GLYPHS = 65_536;

    private static final int MOST_LINES = 40 * MOST_GLYPHS;
    private static final int MOST_DOTS = 16;

    /** Far past any cell, so that a stray wide glyph is read past, and a damaged box is not. */
    private static final int MOST_BOX = 255;

    /** Rows from the top, with the leftmost dot in bit 0; placed from the origin on the baseline. */
    private static final class Bitmap {
        final Window box;
        final int[] rows;

        Bitmap(Window box, int[] rows) {
            this.box = box;
            this.rows = rows;
        }

        boolean isDark(int x, int y) {
            return box.holds(new Window(x, y, 1, 1)) && ((rows[y - box.top()] >> (x - box.left())) & 1) != 0;
        }

        /** The rows of one that is too large are not kept. */
        Window ink() {
            return rows.length < box.height() ? box : box.ink(this::isDark);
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
        if (registry.matches("|ISO10646.*|ISO646.*|UNICODE|FONTSPECIFIC") || encoding.equals("FONTSPECIFIC")) {
            return Optional.empty();
        }
        try {
            return Optional.of(Charset.forName(
                    registry.startsWith("JISX0201")
                            ? "JIS_X0201"
                            : registry.matches("MICROSOFT|IBM") ? encoding : registry + "-" + encoding));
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
        int width = number(box, 1, 0, MOST_BOX);
        int[] rows = new int[number(box, 2, 0, MOST_BOX)];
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
            Window place =
                    new Window(number(box, 3, -99, 99), -number(box, 4, -99, 99) - rows.length, width, rows.length);
            bitmaps.put(unicode(code), new Bitmap(place, Math.max(width, rows.length) > MOST_DOTS ? new int[0] : rows));
        }
    }

    private int unicode(int code) {
        return charset.filter(set -> code < 256)
                .map(set -> new String(new byte[] {(byte) code}, set).codePointAt(0))
                .orElse(code);
    }

    private int row(String hex, int width) {
        if (!hex.matches("[0-9A-F]{2,64}") || 4 * hex.length() < width) {
            throw lines.fail(
                    TextInput.quoted(hex) + " is not a row of " + width + " dots in hex; export the font again");
        }
        return Integer.reverse(Integer.parseUnsignedInt((hex + "000000").substring(0, 8), 16));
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
        Map<Integer, Window> ink = new HashMap<>();
        bitmaps.forEach((code, bitmap) -> ink.put(code, bitmap.ink()));
        Window window = Window.best(ink, MOST_DOTS, MOST_DOTS);
        SortedSet<Integer> skipped = window.leavesOut(ink);
        if (2 * skipped.size() > ink.size()) {
            throw lines.fail(
                    "most of the font's characters span over " + MOST_DOTS + " dots; use a font of the cell's size");
        }
        if (!skipped.isEmpty()) {
            Notices.once(Window.skipped(skipped, "any cell"));
        }
        ink.keySet().removeAll(skipped);
        Map<Integer, Glyph> glyphs = new HashMap<>();
        ink.forEach((code, box) -> glyphs.put(code, glyph(Objects.requireNonNull(bitmaps.get(code)), box, window)));
        return Collections.unmodifiableMap(glyphs);
    }

    private static Glyph glyph(Bitmap bitmap, Window ink, Window window) {
        if (ink.width() == 0) {
            return Glyph.of(".");
        }
        return Glyph.of(IntStream.range(window.top(), ink.top() + ink.height())
                .mapToObj(y -> IntStream.range(window.left(), ink.left() + ink.width())
                        .mapToObj(x -> bitmap.isDark(x, y) ? "#" : ".")
                        .collect(Collectors.joining())
                        .intern())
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
