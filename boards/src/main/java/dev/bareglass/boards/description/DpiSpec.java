package dev.bareglass.boards.description;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The display mode in which DPI plays a board. Sizes are in pixels and lines.
 *
 * @param selfCheck whether the player watches its own pins
 */
public record DpiSpec(int clockHz, int hactive, int hblank, int vactive, int vblank, boolean selfCheck) {
    /** Above the Pi 4's least. It is a quarter of the Pi 3's crystal, and the Pi 4's divider makes it exactly. */
    public static final int CLOCK_HZ = 4_800_000;

    public static final int FIRST_GPIO = 4;

    /** The least blanking that is known to work: a sync pixel, and a line each of front porch, sync and back porch. */
    private static final int HBLANK = 1;

    private static final int VBLANK = 3;

    /** Of a Pi 3's buffer, which must hold two pages. */
    private static final int MOST_SIDE = 2048;

    /** Room for the longest run of pulses that blanking must not cut. */
    private static final int LEAST_HACTIVE = 128;

    private static final double MOST_RATE_ERROR = 0.01;

    /**
     * The mode whose frame is nearest this length, with little blanking. Its width is a multiple of 8, to which the
     * kernel rounds a mode from its command line. So is its height with blanking, for four cycles of two halves.
     */
    public static Optional<DpiSpec> forFrame(long nanos, boolean selfCheck) {
        double pixels = (double) nanos * CLOCK_HZ / 1e9;
        ToDoubleFunction<DpiSpec> error = mode -> Math.abs(mode.htotal() * mode.vtotal() / pixels - 1);
        return IntStream.iterate(LEAST_HACTIVE, hactive -> hactive <= MOST_SIDE, hactive -> hactive + 8)
                .mapToObj(hactive -> new DpiSpec(
                        CLOCK_HZ,
                        hactive,
                        HBLANK,
                        8 * (int) Math.round(pixels / (hactive + HBLANK) / 8) - VBLANK,
                        VBLANK,
                        selfCheck))
                // Steps of a multiple of 3 or 5 pixels then never have an edge in blanking.
                .filter(mode -> mode.htotal() % 3 == 0 || mode.htotal() % 5 == 0)
                .filter(mode -> mode.vactive() >= 16 * VBLANK && 2 * mode.vactive() <= MOST_SIDE)
                .filter(mode -> error.applyAsDouble(mode) <= MOST_RATE_ERROR)
                .min(Comparator.comparingDouble(mode -> 10 * error.applyAsDouble(mode) + mode.blankShare()));
    }

    public int htotal() {
        return hactive + hblank;
    }

    public int vtotal() {
        return vactive + vblank;
    }

    /** The part of the time for which blanking holds every pin low. */
    public double blankShare() {
        return 1 - (double) hactive * vactive / htotal() / vtotal();
    }

    /** The longest that it does so. */
    public long longestBlankNanos() {
        return Math.round(1e9 * (vblank * htotal() + hblank) / clockHz);
    }
}
