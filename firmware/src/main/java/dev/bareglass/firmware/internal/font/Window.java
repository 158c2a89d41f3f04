package dev.bareglass.firmware.internal.font;

import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;

/** A box over a font's glyphs, which all stand on one baseline. Also the box round one glyph's ink. */
public record Window(int left, int top, int width, int height) {
    /** A font is there for its plain letters first, however many rare signs it has. */
    private static final long ASCII_WORTH = 1_000;

    /** The place for a window of this size that takes in most glyphs, given their ink by code point. */
    public static Window best(Map<Integer, Window> ink, int width, int height) {
        Map<Window, Long> worth = new HashMap<>();
        ink.forEach((character, box) -> worth.merge(box, character < 0x7F ? ASCII_WORTH : 1, Long::sum));
        worth.keySet().removeIf(box -> box.width == 0 || box.width > width || box.height > height);
        List<Integer> lefts =
                worth.keySet().stream().map(Window::left).distinct().sorted().toList();
        return worth.keySet().stream()
                .map(Window::top)
                .distinct()
                .sorted()
                .flatMap(top -> lefts.stream().map(left -> new Window(left, top, width, height)))
                .map(window -> Map.entry(
                        window,
                        worth.entrySet().stream()
                                .filter(box -> window.holds(box.getKey()))
                                .mapToLong(Map.Entry::getValue)
                                .sum()))
                .reduce((best, next) -> next.getValue() > best.getValue() ? next : best)
                .map(Map.Entry::getKey)
                .orElse(new Window(0, 0, width, height));
    }

    /** The box round the dark dots within this one. It has no size if there are none. */
    public Window ink(BiPredicate<Integer, Integer> dots) {
        IntSummaryStatistics across = new IntSummaryStatistics();
        IntSummaryStatistics down = new IntSummaryStatistics();
        for (int dot = 0; dot < width * height; dot++) {
            if (dots.test(left + dot % width, top + dot / width)) {
                across.accept(left + dot % width);
                down.accept(top + dot / width);
            }
        }
        return across.getCount() == 0
                ? new Window(0, 0, 0, 0)
                : new Window(
                        across.getMin(),
                        down.getMin(),
                        across.getMax() - across.getMin() + 1,
                        down.getMax() - down.getMin() + 1);
    }

    public boolean holds(Window box) {
        return box.width == 0
                || (box.left >= left
                        && box.top >= top
                        && box.left + box.width <= left + width
                        && box.top + box.height <= top + height);
    }

    /** The code points whose ink it does not hold. */
    public SortedSet<Integer> leavesOut(Map<Integer, Window> ink) {
        return ink.entrySet().stream()
                .filter(glyph -> !holds(glyph.getValue()))
                .map(Map.Entry::getKey)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Some words on glyphs that were left out, for a warning. */
    public static String skipped(SortedSet<Integer> characters, String limit) {
        return String.format(
                "%d of the font's glyphs, from U+%04X on, %s not fit %s and %s skipped",
                characters.size(),
                characters.first(),
                characters.size() == 1 ? "does" : "do",
                limit,
                characters.size() == 1 ? "is" : "are");
    }
}
