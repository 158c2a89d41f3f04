package dev.bareglass.sim.internal.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A convex outline, with its corners clockwise on the screen. */
public record Polygon(List<Point> corners) {
    /** In pixels from the top left. */
    public record Point(double x, double y) {}

    /** From x and y in turn. */
    static Polygon of(double... xy) {
        return new Polygon(IntStream.range(0, xy.length / 2)
                .mapToObj(i -> new Point(xy[2 * i], xy[2 * i + 1]))
                .toList());
    }

    static Polygon box(double x, double y, double width, double height) {
        return of(x, y, x + width, y, x + width, y + height, x, y + height);
    }

    static Polygon roundBox(double x, double y, double width, double height, double radius) {
        List<Point> corners = new ArrayList<>();
        int steps = radius < 20 ? 4 : 16;
        for (int quarter = 0; quarter < 4; quarter++) {
            double centreX = x + (quarter == 0 || quarter == 3 ? width - radius : radius);
            double centreY = y + (quarter < 2 ? height - radius : radius);
            for (int step = 0; step <= steps; step++) {
                double angle = (quarter + (double) step / steps) * Math.PI / 2;
                corners.add(new Point(centreX + radius * Math.cos(angle), centreY + radius * Math.sin(angle)));
            }
        }
        return new Polygon(corners);
    }

    static Polygon disc(double centreX, double centreY, double radius) {
        return roundBox(centreX - radius, centreY - radius, 2 * radius, 2 * radius, radius);
    }

    /** A stroke with pointed ends, which mitre against their neighbours' across a hairline. */
    static Polygon bar(double fromX, double fromY, double toX, double toY, double thickness) {
        double length = Math.hypot(toX - fromX, toY - fromY);
        double half = thickness / 2;
        double gap = thickness / 8;
        double cos = (toX - fromX) / length;
        double sin = (toY - fromY) / length;
        return of(
                        gap,
                        0,
                        gap + half,
                        -half,
                        length - gap - half,
                        -half,
                        length - gap,
                        0,
                        length - gap - half,
                        half,
                        gap + half,
                        half)
                .map(at -> new Point(fromX + at.x * cos - at.y * sin, fromY + at.x * sin + at.y * cos));
    }

    Polygon moved(double right, double down) {
        return map(at -> new Point(at.x + right, at.y + down));
    }

    Polygon map(UnaryOperator<Point> move) {
        return new Polygon(corners.stream().map(move).toList());
    }
}
