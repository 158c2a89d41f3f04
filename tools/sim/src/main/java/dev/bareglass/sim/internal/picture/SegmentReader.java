package dev.bareglass.sim.internal.picture;

import dev.bareglass.boards.internal.spec.BoardSpec;
import dev.bareglass.boards.internal.spec.GlassSpec;
import dev.bareglass.boards.internal.spec.Shape;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Reads digits as a person would. Its table is its own, so that it can catch a slip in the firmware's font. */
final class SegmentReader {
    private static final String CHARACTERS = " 0123456789AbCcdEFGHhIiJLnoPqrtUuy-_=°'\"]";

    /** Strokes A to G in bits 0 to 6, in the order of the characters. */
    private static final List<Integer> PATTERNS = List.of(
            0x00, 0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, 0x7F, 0x6F, 0x77, 0x7C, 0x39, 0x58, 0x5E, 0x79, 0x71,
            0x3D, 0x76, 0x74, 0x30, 0x04, 0x1E, 0x38, 0x54, 0x5C, 0x73, 0x67, 0x50, 0x78, 0x3E, 0x1C, 0x6E, 0x40, 0x08,
            0x48, 0x63, 0x20, 0x22, 0x0F);

    private SegmentReader() {}

    /** Digits that are tied to the common are left out. */
    static String read(BoardSpec board, IntPredicate isDark) {
        GlassSpec glass = board.glass();
        StringBuilder text = new StringBuilder();
        glass.find(Shape.MINUS, 0).stream().filter(isDark).forEach(element -> text.append('-'));
        for (int digit : board.wiredDigits()) {
            List<Integer> strokes = glass.strokes(digit);
            int pattern = IntStream.range(0, strokes.size())
                    .filter(bit -> isDark.test(strokes.get(bit)))
                    .map(bit -> 1 << bit)
                    .sum();
            int index = PATTERNS.indexOf(strokes.size() == 1 ? pattern * 0x06 : pattern);
            text.append(index < 0 ? '?' : CHARACTERS.charAt(index));
            glass.find(Shape.POINT, digit).stream().filter(isDark).forEach(element -> text.append('.'));
            glass.find(Shape.COLON, digit).stream().filter(isDark).forEach(element -> text.append(':'));
        }
        return text.toString();
    }
}
