package dev.bareglass.firmware.internal.dpi;

import dev.bareglass.hal.ScanOut;
import java.util.Arrays;

/**
 * Writes a cycle's pixels in order of time. Blanking pulls every pin low, so what belongs together, such as a clock
 * pulse and its data, is a stroke that waits for the next line if it does not fit in this one.
 */
final class Pen {
    /** The longest pulse that any of the chips needs. A slower clock gets longer gaps instead. */
    static final long LONGEST_PULSE_NANOS = 1_250;

    private final ScanOut.Mode mode;
    private final int[] pixels;
    private final int margin;
    private final int hactive;
    private final int htotal;
    private int at;
    private int lineBegins;
    private int steady;

    /** {@code margin} is how many pixels at the start of each line no stroke may use. */
    Pen(ScanOut.Mode mode, int cyclePixels, int margin) {
        this.mode = mode;
        this.pixels = new int[cyclePixels];
        this.margin = margin;
        this.hactive = mode.hactive();
        this.htotal = mode.htotal();
    }

    /** The fewest pixels that last this long, give or take the rounding to whole nanoseconds. */
    static int pixelsFor(ScanOut.Mode mode, long nanos) {
        return (int) Math.ceil((double) (nanos - 1) * mode.clockHz() / 1e9);
    }

    long nanosOf(int length) {
        return Math.round(1e9 * length / mode.clockHz());
    }

    int at() {
        return at;
    }

    int[] pixels() {
        return pixels;
    }

    /** The pins that stay high from now on, between strokes too. */
    void hold(int levels) {
        steady = levels;
    }

    void waitUntil(int pixel) {
        if (pixel > at) {
            if (steady != 0) {
                Arrays.fill(pixels, Math.min(at, pixels.length), Math.min(pixel, pixels.length), steady);
            }
            at = pixel;
        }
    }

    void beginStroke(int length) {
        while (lineBegins + htotal <= at) {
            lineBegins += htotal;
        }
        if (at + length > lineBegins + hactive) {
            lineBegins += htotal;
        }
        waitUntil(lineBegins + margin);
    }

    /** A stroke of two equal parts, as one call, since nearly every stroke is a clock. */
    void putPair(int first, int second, int length) {
        if (at + 2 * length > lineBegins + hactive || at < lineBegins + margin) {
            beginStroke(2 * length);
        }
        int from = at;
        at += 2 * length;
        if (at <= pixels.length) {
            for (int pixel = from; pixel < from + length; pixel++) {
                pixels[pixel] = first | steady;
                pixels[pixel + length] = second | steady;
            }
        }
    }

    /** What does not fit in the cycle is only counted, so that the painter can say how much was needed. */
    void put(int levels, int length) {
        int end = Math.min(pixels.length, at + length);
        int value = levels | steady;
        for (int pixel = at; pixel < end; pixel++) {
            pixels[pixel] = value;
        }
        at += length;
    }
}
