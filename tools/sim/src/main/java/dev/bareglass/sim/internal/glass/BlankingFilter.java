package dev.bareglass.sim.internal.glass;

import dev.bareglass.boards.description.DpiSpec;
import java.util.Arrays;

/** Hides DPI's blanking, in which glass on the pins has every line low for a moment, from a cycle's trigger. */
final class BlankingFilter {
    private final CycleFinder finder;
    private final long longestNanos;
    private final double[] allLow;
    private final double[] passed;
    private long lowSince = -1;

    BlankingFilter(CycleFinder finder, DpiSpec dpi, int electrodes) {
        this.finder = finder;
        // With room for a logic analyser's sampling, and for pixels that the steps leave over.
        this.longestNanos = dpi.longestBlankNanos() * 3 / 2;
        this.allLow = new double[electrodes];
        this.passed = new double[electrodes];
    }

    /** That lines which went low were not just blanked is known only when they rise again. */
    boolean endsCycle(long nanos, double[] volts) {
        if (Arrays.equals(volts, allLow)) {
            lowSince = lowSince < 0 ? nanos : lowSince;
            return false;
        }
        boolean ended = lowSince >= 0 && nanos - lowSince > longestNanos && pass(allLow);
        lowSince = -1;
        return pass(volts) || ended;
    }

    private boolean pass(double[] volts) {
        if (Arrays.equals(volts, passed)) {
            return false;
        }
        System.arraycopy(volts, 0, passed, 0, passed.length);
        return finder.endsCycle(volts, false);
    }
}
