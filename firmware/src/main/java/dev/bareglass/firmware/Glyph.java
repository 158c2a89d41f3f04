package dev.bareglass.firmware;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The dots of one character. In a larger cell it sits at the top left. Immutable. */
public final class Glyph {
    private static final int MOST_DOTS = 16;

    private final List<String> lines;

    /** The same, with the left dot of each line in bit 0: a full panel asks for 18,000 dots a picture. */
    private final int[] bits;

    private Glyph(List<String> lines) {
        this.lines = lines;
        this.bits = new int[lines.size()];
        for (int y = 0; y < bits.length; y++) {
            for (int x = 0; x < width(); x++) {
                bits[y] |= lines.get(y).charAt(x) == '#' ? 1 << x : 0;
            }
        }
    }

    /**
     * From text art: a string for each line of dots, with {@code #} for dark and {@code .} for clear.
     *
     * @throws CannotShowException if the art has anything else, or lines of different lengths
     */
    public static Glyph of(String... lines) {
        for (String line : lines) {
            if (line.length() != lines[0].length() || !line.chars().allMatch(dot -> dot == '#' || dot == '.')) {
                throw new CannotShowException("a glyph is lines of equal length, made of # for dark and . for clear");
            }
        }
        if (lines.length == 0 || lines.length > MOST_DOTS || lines[0].isEmpty() || lines[0].length() > MOST_DOTS) {
            throw new CannotShowException("a glyph is 1 to " + MOST_DOTS + " dots wide and high");
        }
        return new Glyph(List.of(lines));
    }

    /** In dots. */
    public int width() {
        return lines.get(0).length();
    }

    /** In dots. */
    public int height() {
        return lines.size();
    }

    /** Counts from the top left. Everything outside the glyph is clear. */
    public boolean isDark(int x, int y) {
        return x >= 0 && y >= 0 && x < MOST_DOTS && y < bits.length && ((bits[y] >> x) & 1) != 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Glyph glyph && lines.equals(glyph.lines);
    }

    @Override
    public int hashCode() {
        return lines.hashCode();
    }

    /** The text art. */
    @Override
    public String toString() {
        return String.join("\n", lines);
    }
}
