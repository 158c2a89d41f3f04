package dev.bareglass.sim.internal.picture;

import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.boards.description.GlassSpec;
import dev.bareglass.boards.description.Shape;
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

    private static final String STAR_CHARACTERS = " 0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-+*/\\_=<>°%$'\"[]";

    /** A to F, then G1, G2, H, J, K, L, M and N in bits 0 to 13. */
    private static final List<Integer> STAR_PATTERNS = List.of(
            0x0000, 0x0C3F, 0x0406, 0x00DB, 0x008F, 0x00E6, 0x00ED, 0x00FD, 0x0007, 0x00FF, 0x00EF, 0x00F7, 0x128F,
            0x0039, 0x120F, 0x0079, 0x0071, 0x00BD, 0x00F6, 0x1209, 0x001E, 0x2470, 0x0038, 0x0536, 0x2136, 0x003F,
            0x00F3, 0x203F, 0x20F3, 0x018D, 0x1201, 0x003E, 0x0C30, 0x2836, 0x2D00, 0x1500, 0x0C09, 0x00C0, 0x12C0,
            0x3FC0, 0x0C00, 0x2100, 0x0008, 0x00C8, 0x2400, 0x0900, 0x00E3, 0x0C24, 0x12ED, 0x0200, 0x0202, 0x0039,
            0x000F);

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
            boolean star = strokes.size() > 7;
            int index = (star ? STAR_PATTERNS : PATTERNS).indexOf(strokes.size() == 1 ? pattern * 0x06 : pattern);
            text.append(index < 0 ? '?' : (star ? STAR_CHARACTERS : CHARACTERS).charAt(index));
            glass.find(Shape.POINT, digit).stream().filter(isDark).forEach(element -> text.append('.'));
            glass.find(Shape.COLON, digit).stream().filter(isDark).forEach(element -> text.append(':'));
        }
        return text.toString();
    }
}
