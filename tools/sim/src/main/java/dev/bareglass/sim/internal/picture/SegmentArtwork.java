package dev.bareglass.sim.internal.picture;

import dev.bareglass.boards.description.Element;
import dev.bareglass.boards.description.GlassSpec;
import dev.bareglass.boards.description.Shape;
import java.util.ArrayList;
import java.util.List;

/** Draws slanted seven-segment digits, their marks, and a row of symbols above them. */
final class SegmentArtwork {
    private static final double WIDTH = 76;
    private static final double HEIGHT = 150;
    private static final double STROKE = 19;
    private static final double THIN_STROKE = 11;
    private static final double PITCH = 140;
    private static final double SLANT = 0.1;
    private static final double MARGIN = 44;
    private static final double LABEL_DOT = 4;

    private SegmentArtwork() {}

    static Artwork of(GlassSpec glass) {
        List<Integer> digits = glass.digits();
        boolean halfFirst =
                !digits.isEmpty() && glass.find(Shape.ONE, digits.get(0)).isPresent();
        boolean symbols = glass.elements().stream().anyMatch(element -> element.shape() == Shape.SYMBOL);
        double left = MARGIN + (glass.find(Shape.MINUS, 0).isPresent() && !halfFirst ? WIDTH : 0);
        double top = MARGIN + (symbols ? 8 * LABEL_DOT : 0);
        double labelLeft = MARGIN;

        List<List<Polygon>> outlines = new ArrayList<>();
        for (Element element : glass.elements()) {
            if (element.shape() == Shape.SYMBOL) {
                outlines.add(LabelFont.outlines(element.name(), labelLeft, MARGIN - 5 * LABEL_DOT, LABEL_DOT));
                labelLeft += LabelFont.width(element.name() + "  ", LABEL_DOT);
            } else {
                double x = element.shape() == Shape.MINUS ? MARGIN : left + digits.indexOf(element.digit()) * PITCH;
                outlines.add(
                        upright(element.shape(), glass.strokes(element.digit()).size() > 7 ? THIN_STROKE : STROKE)
                                .stream()
                                .map(outline -> outline.map(
                                        at -> new Polygon.Point(x + at.x() + SLANT * (HEIGHT - at.y()), top + at.y())))
                                .toList());
            }
        }
        double right = left + (digits.size() - 1) * PITCH + WIDTH + SLANT * HEIGHT + MARGIN;
        return new Artwork((int) Math.max(right, labelLeft), (int) (top + HEIGHT + MARGIN), outlines);
    }

    private static List<Polygon> upright(Shape shape, double stroke) {
        double middle = HEIGHT / 2;
        double gap = (WIDTH + PITCH) / 2;
        double dot = STROKE * 0.55;
        double inset = stroke * 0.65;
        return switch (shape) {
            case A -> bar(0, 0, WIDTH, 0, stroke);
            case B -> bar(WIDTH, 0, WIDTH, middle, stroke);
            case C -> bar(WIDTH, middle, WIDTH, HEIGHT, stroke);
            case D -> bar(0, HEIGHT, WIDTH, HEIGHT, stroke);
            case E -> bar(0, middle, 0, HEIGHT, stroke);
            case F -> bar(0, 0, 0, middle, stroke);
            case G -> bar(0, middle, WIDTH, middle, stroke);
            case G1 -> bar(2, middle, WIDTH / 2, middle, stroke);
            case G2 -> bar(WIDTH / 2, middle, WIDTH - 2, middle, stroke);
            case H -> bar(inset, inset, WIDTH / 2 - 5, middle - 9, stroke);
            case J -> bar(WIDTH / 2, inset, WIDTH / 2, middle - 3, stroke);
            case K -> bar(WIDTH - inset, inset, WIDTH / 2 + 5, middle - 9, stroke);
            case L -> bar(inset, HEIGHT - inset, WIDTH / 2 - 5, middle + 9, stroke);
            case M -> bar(WIDTH / 2, middle + 3, WIDTH / 2, HEIGHT - inset, stroke);
            case N -> bar(WIDTH - inset, HEIGHT - inset, WIDTH / 2 + 5, middle + 9, stroke);
            case ONE ->
                List.of(
                        upright(Shape.B, stroke).get(0),
                        upright(Shape.C, stroke).get(0));
            case MINUS -> bar(-STROKE / 2, middle, WIDTH - 1.3 * STROKE, middle, stroke);
            case POINT -> List.of(Polygon.disc(gap, HEIGHT, dot));
            case COLON -> List.of(Polygon.disc(gap, HEIGHT * 0.3, dot), Polygon.disc(gap, HEIGHT * 0.7, dot));
            case SYMBOL, DOT -> List.of();
        };
    }

    private static List<Polygon> bar(double fromX, double fromY, double toX, double toY, double stroke) {
        return List.of(Polygon.bar(fromX, fromY, toX, toY, stroke));
    }
}
