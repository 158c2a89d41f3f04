package dev.bareglass.sim.internal.picture;

import dev.bareglass.boards.description.Element;
import dev.bareglass.boards.description.GlassSpec;
import dev.bareglass.boards.description.Shape;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** Lays digits out on the terminal's coarse grid, with symbols spelt out above them. */
final class SegmentBlocks {
    /** A digit and the gap after it: p is the point, k the colon, and 1 and 2 the halves of G, which meet at g. */
    private static final List<String> DIGIT = """
            .AAAAAAA....
            FH..J..KB...
            FH..J..KB...
            F.H.J.K.B...
            F.H.J.K.B.k.
            F..HJK..B...
            .111g222....
            E..LMN..C...
            E.L.M.N.C.k.
            E.L.M.N.C...
            EL..M..NC...
            EL..M..NC...
            .DDDDDDD..p.
            """.lines().toList();

    private static final int PITCH = DIGIT.get(0).length();
    private static final int MARGIN = 3;

    private SegmentBlocks() {}

    static BlockArt draw(GlassSpec glass, IntToDoubleFunction darkness) {
        List<Integer> digits = glass.digits();
        int left = MARGIN + (glass.find(Shape.MINUS, 0).isPresent() && !isHalf(glass, digits) ? PITCH : 0);
        double[][] pixels = new double[DIGIT.size() + 3][left + Math.max(1, digits.size()) * PITCH];
        StringBuilder caption = new StringBuilder();
        for (int index = 0; index < glass.elements().size(); index++) {
            Element element = glass.elements().get(index);
            double dark = darkness.applyAsDouble(index);
            if (element.shape() == Shape.SYMBOL) {
                caption.append("   ")
                        .append(
                                dark >= 0.5
                                        ? element.name()
                                        : " ".repeat(element.name().length()));
            } else {
                int x = element.shape() == Shape.MINUS ? MARGIN - 1 : left + digits.indexOf(element.digit()) * PITCH;
                paint(pixels, x, marks(element.shape()), dark);
            }
        }
        return new BlockArt(pixels, caption.toString());
    }

    private static boolean isHalf(GlassSpec glass, List<Integer> digits) {
        return !digits.isEmpty() && glass.find(Shape.ONE, digits.get(0)).isPresent();
    }

    private static String marks(Shape shape) {
        return switch (shape) {
            case ONE -> "BC";
            case POINT -> "p";
            case COLON -> "k";
            case G, MINUS -> "1g2";
            case G1 -> "1g";
            case G2 -> "g2";
            default -> shape.name();
        };
    }

    private static void paint(double[][] pixels, int left, String marks, double darkness) {
        for (int y = 0; y < DIGIT.size(); y++) {
            for (int x = 0; x < PITCH; x++) {
                if (marks.indexOf(DIGIT.get(y).charAt(x)) >= 0) {
                    pixels[y + 1][left + x] = Math.max(darkness, pixels[y + 1][left + x]);
                }
            }
        }
    }
}
