package dev.bareglass.firmware.internal.dpi;

import java.util.Locale;

/** Plays a frame into the chips, pixel by pixel, and adds up what each electrode gets. */
public final class DcProof {
    private DcProof() {}

    /** Returns the frame if it leaves exactly no DC, and otherwise throws {@link IllegalArgumentException}. */
    public static PixelFrame require(PixelFrame frame, Raster.Chips chips) {
        int[] cycle = frame.cycle();
        long[] first = sums(cycle, chips);
        // Unless a turn ends as it began, it only leaves the chips as each later one finds them.
        long[] sums = chips.areCleared() ? first : sums(cycle, chips);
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
        int since = 0;
        int pins = 0;
        for (int pixel = 0; pixel < cycle.length; pixel++) {
            if (cycle[pixel] != pins) {
                chips.hold(pins, pixel - since);
                pins = cycle[pixel];
                since = pixel;
            }
        }
        chips.hold(pins, cycle.length - since);
        return chips.takeSums();
    }
}
