package dev.bareglass.firmware.internal.dpi;

import java.util.Locale;

/** Plays a frame into the chips, pixel by pixel, and adds up what each electrode gets. */
public final class DcProof {
    private DcProof() {}

    /** Returns the frame if it leaves exactly no DC, and otherwise throws {@link IllegalArgumentException}. */
    public static PixelFrame require(PixelFrame frame, Raster.Chips chips) {
        int[] cycle = frame.cycle();
        // The first turn only leaves the chips as each later one finds them.
        sums(cycle, chips);
        long[] sums = sums(cycle, chips);
        for (int electrode = 1; electrode < sums.length; electrode++) {
            if (sums[electrode] != sums[0]) {
                throw new IllegalArgumentException(String.format(
                        Locale.ROOT,
                        "the frame is refused: with its blanking, it would leave DC of %.3g %% of the"
                                + " supply between %s and %s",
                        100.0 * (double) (sums[electrode] - sums[0]) / chips.top() / cycle.length,
                        chips.name(electrode),
                        chips.name(0)));
            }
        }
        return frame;
    }

    private static long[] sums(int[] cycle, Raster.Chips chips) {
        int[] levels = chips.levels();
        int[] held = levels.clone();
        long[] sums = new long[levels.length];
        int since = 0;
        int pins = cycle[cycle.length - 1];
        for (int pixel = 0; pixel < cycle.length; pixel++) {
            if (cycle[pixel] != pins) {
                if (chips.pinsChanged(pins, cycle[pixel])) {
                    add(sums, held, pixel - since);
                    System.arraycopy(levels, 0, held, 0, held.length);
                    since = pixel;
                }
                pins = cycle[pixel];
            }
        }
        add(sums, held, cycle.length - since);
        return sums;
    }

    private static void add(long[] sums, int[] levels, long pixels) {
        for (int electrode = 0; electrode < sums.length; electrode++) {
            sums[electrode] += levels[electrode] * pixels;
        }
    }
}
