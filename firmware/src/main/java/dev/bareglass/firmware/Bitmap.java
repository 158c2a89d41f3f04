package dev.bareglass.firmware;

import java.util.BitSet;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Dots, each dark or clear, counted from the top left. Immutable. What is drawn outside it is cut off. */
public final class Bitmap {
    private static final int MOST_DOTS = 4096;

    private final int width;
    private final int height;
    private final BitSet dark;

    /** Says which dots are dark. */
    @FunctionalInterface
    public interface Dots {
        /** Whether this one is. */
        boolean isDark(int x, int y);
    }

    private Bitmap(int width, int height, BitSet dark) {
        this.width = width;
        this.height = height;
        this.dark = dark;
    }

    /** One whose dots are all clear. */
    public static Bitmap blank(int width, int height) {
        if (Math.min(width, height) < 1 || Math.max(width, height) > MOST_DOTS) {
            throw new CannotShowException(
                    "a bitmap is 1 to " + MOST_DOTS + " dots wide and high, not " + width + "x" + height);
        }
        return new Bitmap(width, height, new BitSet());
    }

    /** One that is dark where {@code dots} says. */
    public static Bitmap of(int width, int height, Dots dots) {
        return blank(width, height).with(0, 0, width, height, dots, true);
    }

    /** In dots. */
    public int width() {
        return width;
    }

    /** In dots. */
    public int height() {
        return height;
    }

    /** Everything outside it is clear. */
    public boolean isDark(int x, int y) {
        return x >= 0 && y >= 0 && x < width && y < height && dark.get(y * width + x);
    }

    /** With one dot dark, or clear. */
    public Bitmap withDot(int x, int y, boolean isDark) {
        return withFilledRectangle(x, y, 1, 1, isDark);
    }

    /** With a dark line between two dots, which are both part of it. */
    public Bitmap withLine(int fromX, int fromY, int toX, int toY) {
        double across = (double) toX - fromX;
        double down = (double) toY - fromY;
        // Each step along the longer way takes the nearest dot.
        Dots line = Math.abs(across) > Math.abs(down)
                ? (x, y) -> y == Math.round(fromY + ((double) x - fromX) * down / across)
                : (x, y) -> down == 0 || x == Math.round(fromX + ((double) y - fromY) * across / down);
        return with(
                Math.min(fromX, toX),
                Math.min(fromY, toY),
                (long) Math.abs(across) + 1,
                (long) Math.abs(down) + 1,
                line,
                true);
    }

    /** With the dark outline of a rectangle, which is given by its top left dot and its size. */
    public Bitmap withRectangle(int left, int top, int across, int down) {
        return with(
                left,
                top,
                across,
                down,
                (x, y) -> x == left || y == top || x - left == across - 1 || y - top == down - 1,
                true);
    }

    /** With a whole rectangle dark, or clear. */
    public Bitmap withFilledRectangle(int left, int top, int across, int down, boolean isDark) {
        return with(left, top, across, down, (x, y) -> true, isDark);
    }

    private Bitmap with(int left, int top, long across, long down, Dots shape, boolean isDark) {
        BitSet changed = (BitSet) dark.clone();
        for (int y = Math.max(0, top); y < Math.min(height, top + down); y++) {
            for (int x = Math.max(0, left); x < Math.min(width, left + across); x++) {
                if (shape.isDark(x, y)) {
                    changed.set(y * width + x, isDark);
                }
            }
        }
        return new Bitmap(width, height, changed);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bitmap bitmap
                && width == bitmap.width
                && height == bitmap.height
                && dark.equals(bitmap.dark);
    }

    @Override
    public int hashCode() {
        return Objects.hash(width, height, dark);
    }

    /** As text art, with {@code #} for dark and {@code .} for clear. */
    @Override
    public String toString() {
        return IntStream.range(0, height)
                .mapToObj(y -> IntStream.range(0, width)
                        .mapToObj(x -> isDark(x, y) ? "#" : ".")
                        .collect(Collectors.joining()))
                .collect(Collectors.joining("\n"));
    }
}
