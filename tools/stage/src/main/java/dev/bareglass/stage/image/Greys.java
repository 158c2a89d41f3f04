package dev.bareglass.stage.image;

import dev.bareglass.firmware.Bitmap;

/**
 * An image fitted into the middle of the glass, keeping its shape. Each dot takes the mean of the pixels that it
 * covers.
 */
final class Greys {
    private final int width;
    private final int height;
    private final int imageWidth;
    private final int imageHeight;
    private final int fittedWidth;
    private final int fittedHeight;
    private final double[] sums;
    private final int[] counts;

    Greys(int imageWidth, int imageHeight, int width, int height) {
        double scale = Math.min((double) width / imageWidth, (double) height / imageHeight);
        this.width = width;
        this.height = height;
        this.imageWidth = imageWidth;
        this.imageHeight = imageHeight;
        this.fittedWidth = (int) Math.max(1, Math.round(imageWidth * scale));
        this.fittedHeight = (int) Math.max(1, Math.round(imageHeight * scale));
        this.sums = new double[width * height];
        this.counts = new int[width * height];
    }

    /** {@code darkness} goes from 0 for white to 1 for black. */
    void add(int x, int y, double darkness) {
        int left = (int) ((long) x * fittedWidth / imageWidth);
        int top = (int) ((long) y * fittedHeight / imageHeight);
        long right = Math.max(left + 1, (x + 1L) * fittedWidth / imageWidth);
        long bottom = Math.max(top + 1, (y + 1L) * fittedHeight / imageHeight);
        for (int down = top; down < bottom; down++) {
            for (int across = left; across < right; across++) {
                int dot = (down + (height - fittedHeight) / 2) * width + across + (width - fittedWidth) / 2;
                sums[dot] += darkness;
                counts[dot]++;
            }
        }
    }

    /** Dithering hands each dot's error on to its neighbours, in Floyd and Steinberg's shares. */
    Bitmap bitmap(boolean dither) {
        double[][] owed = new double[height + 1][width + 2];
        boolean[] dark = new boolean[width * height];
        for (int dot = 0; dot < dark.length; dot++) {
            int x = dot % width + 1;
            int y = dot / width;
            double wanted = counts[dot] == 0 ? 0 : sums[dot] / counts[dot] + owed[y][x];
            dark[dot] = wanted >= 0.5;
            double sixteenth = dither ? (wanted - (dark[dot] ? 1 : 0)) / 16 : 0;
            owed[y][x + 1] += 7 * sixteenth;
            owed[y + 1][x - 1] += 3 * sixteenth;
            owed[y + 1][x] += 5 * sixteenth;
            owed[y + 1][x + 1] += sixteenth;
        }
        return Bitmap.of(width, height, (x, y) -> dark[y * width + x]);
    }
}
