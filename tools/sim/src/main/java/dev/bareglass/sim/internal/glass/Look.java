package dev.bareglass.sim.internal.glass;

import dev.bareglass.boards.description.Optics;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** How the elements look after a window of drive. Immutable. */
public final class Look {
    /** No scheme's off RMS comes nearer to its on RMS than this. */
    private static final double SAME_LEVEL = 0.9;
    /**
     * A contrast that is set right at the 10 % threshold is not ghosting, even if pins that move one by one add a
     * little.
     */
    private static final double GHOST_DARKNESS = 0.15;

    private static final double LN_9 = Math.log(9);
    private static final double LN_10 = Math.log(10);

    private final Optics optics;
    private final Exposure window;
    private final double[] rms;
    private final double[] darkness;
    /** The RMS that parts the driven elements from the rest, or 0 if they do not fall into two groups. */
    private final double divide;

    private Look(Optics optics, Exposure window, double[] darkness) {
        this.optics = optics;
        this.window = window;
        this.rms = IntStream.range(0, darkness.length)
                .mapToDouble(window.rmsVolts())
                .toArray();
        this.darkness = darkness;
        DoubleSummaryStatistics range = Arrays.stream(rms).summaryStatistics();
        boolean twoGroups = range.getMin() < SAME_LEVEL * range.getMax() && range.getMax() > optics.v10() / 2;
        // A stall drives one line of a scan harder. That makes no ghosts of the dark dots on the others.
        double fullyDark = range.getMin() < optics.v10() ? optics.v90() : Double.MAX_VALUE;
        this.divide = twoGroups ? Math.min(fullyDark, SAME_LEVEL * range.getMax()) : 0;
    }

    static Look clear(Optics optics, int elements) {
        return new Look(optics, new Exposure(0, element -> 0, 0, 0), new double[elements]);
    }

    /** Dots that are simply dark or clear. */
    public static Look of(BitSet dark, int elements) {
        return new Look(
                Optics.IDEAL,
                new Exposure(0, element -> 0, 0, 0),
                IntStream.range(0, elements)
                        .mapToDouble(element -> dark.get(element) ? 1 : 0)
                        .toArray());
    }

    /** Each element moves towards the darkness that its RMS calls for, as fast as the crystal can. */
    Look after(Exposure driven) {
        return after(driven, driven.nanos());
    }

    /** A little later, if the drive has stayed the same. */
    Look later(long nanos) {
        return after(window, nanos);
    }

    private Look after(Exposure driven, long nanos) {
        double leftWhenDarkening = Math.exp(-LN_10 * (double) nanos / 1e6 / optics.onMillis());
        double leftWhenClearing = Math.exp(-LN_10 * (double) nanos / 1e6 / optics.offMillis());
        double[] next = new double[darkness.length];
        for (int element = 0; element < next.length; element++) {
            double target = steadyDarkness(optics, driven.rmsVolts().applyAsDouble(element));
            double gap = darkness[element] - target;
            next[element] = target + gap * (gap < 0 ? leftWhenDarkening : leftWhenClearing);
        }
        return new Look(optics, driven, next);
    }

    /** An S-curve through the 10 % and 90 % voltages. */
    static double steadyDarkness(Optics optics, double rmsVolts) {
        double fromMiddle = (2 * rmsVolts - optics.v10() - optics.v90()) / (optics.v90() - optics.v10());
        return 1 / (1 + Math.exp(-LN_9 * fromMiddle));
    }

    public Exposure window() {
        return window;
    }

    public double rmsVolts(int element) {
        return rms[element];
    }

    public double darkness(int element) {
        return darkness[element];
    }

    public boolean isDark(int element) {
        return darkness[element] >= 0.5;
    }

    /** The bench cannot know the picture that was meant, so it goes by which elements get the most. */
    public boolean isDrivenOn(int element) {
        return rms[element] >= (divide > 0 ? divide : (optics.v10() + optics.v90()) / 2);
    }

    boolean isGhost(int element) {
        return !isDrivenOn(element) && steadyDarkness(optics, rms[element]) > GHOST_DARKNESS;
    }
}
