package dev.bareglass.sim.internal.picture;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Smooth-edged painting in plain Java, so that it works on a JRE without the desktop libraries. */
final class Canvas {
    private final int width;
    private final int height;
    /** Red, green, blue and opacity, row by row. */
    private final byte[] pixels;

    Canvas(int width, int height) {
        this.width = width;
        this.height = height;
        this.pixels = new byte[4 * width * height];
    }

    /** {@code softness} is the width in pixels over which the edge fades: 1 is sharp. */
    void fill(Polygon outline, IntUnaryOperator rgbOfRow, double opacity, double softness) {
        double[][] edges = edges(outline.corners());
        DoubleSummaryStatistics xs =
                outline.corners().stream().mapToDouble(Polygon.Point::x).summaryStatistics();
        DoubleSummaryStatistics ys =
                outline.corners().stream().mapToDouble(Polygon.Point::y).summaryStatistics();
        for (int y = (int) Math.max(0, ys.getMin() - softness); y < Math.min(height, ys.getMax() + softness); y++) {
            int rgb = rgbOfRow.applyAsInt(y);
            for (int x = (int) Math.max(0, xs.getMin() - softness); x < Math.min(width, xs.getMax() + softness); x++) {
                double inside = softness;
                for (double[] edge : edges) {
                    inside = Math.min(inside, edge[0] * (x + 0.5) + edge[1] * (y + 0.5) + edge[2]);
                }
                blend(4 * (y * width + x), rgb, opacity * Math.min(1, 0.5 + inside / softness));
            }
        }
    }

    /** Each edge as a, b and c of the distance inside it: ax + by + c. */
    private static double[][] edges(List<Polygon.Point> corners) {
        List<double[]> edges = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            Polygon.Point from = corners.get(i);
            Polygon.Point to = corners.get((i + 1) % corners.size());
            double length = Math.hypot(to.x() - from.x(), to.y() - from.y());
            if (length > 1e-6) {
                double a = (from.y() - to.y()) / length;
                double b = (to.x() - from.x()) / length;
                edges.add(new double[] {a, b, -a * from.x() - b * from.y()});
            }
        }
        return edges.toArray(double[][]::new);
    }

    private void blend(int at, int rgb, double cover) {
        if (cover <= 0) {
            return;
        }
        double under = Byte.toUnsignedInt(pixels[at + 3]) / 255.0 * (1 - cover);
        for (int channel = 0; channel < 3; channel++) {
            double mixed =
                    ((rgb >> (16 - 8 * channel)) & 0xFF) * cover + Byte.toUnsignedInt(pixels[at + channel]) * under;
            pixels[at + channel] = (byte) Math.round(mixed / (cover + under));
        }
        pixels[at + 3] = (byte) Math.round(255 * (cover + under));
    }

    byte[] png() {
        return Png.encode(width, height, pixels);
    }
}
