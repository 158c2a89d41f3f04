package dev.bareglass.rig.selftest;

import dev.bareglass.sim.internal.measure.SampleTaker;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What the pads show of slow test frames: how long each set of levels lasted in all, and the runs that they came in.
 */
final class FrameWatch implements SampleTaker {
    /**
     * Pads that move together are read a little apart, so levels count only if they last. A line takes 27 µs or more.
     */
    private static final long LEAST_HOLD_NANOS = 5_000;

    /** An edge that is less certain than this times nothing. */
    private static final long MOST_SPAN_NANOS = 20_000;

    private static final int MOST_KEPT = 4_096;

    /**
     * Levels that lasted, but for blanking, until other levels took over.
     *
     * @param nanos 0 if the sampler may have missed either end
     */
    record Run(int high, long nanos, int followedBy) {}

    private final long longestLapseNanos;
    private final Map<Integer, Long> nanosByLevels = new HashMap<>();
    private final List<Run> runs = new ArrayList<>();
    private int high;
    private long since;
    private long lapse;
    private int runHigh;
    private long runBegan;
    private boolean runIsTimed;

    /** A lapse of up to {@code longestLapseNanos} within a run cannot hide another. */
    FrameWatch(long longestLapseNanos) {
        this.longestLapseNanos = longestLapseNanos;
    }

    @Override
    public synchronized void take(long after, long by, int nowHigh, int released, boolean written) {
        boolean unbroken = by - after <= MOST_SPAN_NANOS;
        if (nowHigh != high || !unbroken) {
            holdUntil(unbroken ? by : after);
            lapse += unbroken ? 0 : by - after;
            high = nowHigh;
            since = by;
        }
    }

    private void holdUntil(long nanos) {
        long held = Math.max(0, nanos - since);
        if (nanosByLevels.size() < MOST_KEPT) {
            nanosByLevels.merge(high, held, Long::sum);
        }
        if (high == 0 || held < LEAST_HOLD_NANOS) {
            return;
        }
        if (high != runHigh && runs.size() < MOST_KEPT) {
            runs.add(new Run(runHigh, runIsTimed && lapse == 0 ? since - runBegan : 0, high));
            runHigh = high;
            runBegan = since;
            runIsTimed = lapse == 0;
        }
        runIsTimed &= lapse < longestLapseNanos;
        lapse = 0;
    }

    /** What was on the pins before, such as a killed program's last picture, is no test frame. */
    synchronized void forgetRuns() {
        runs.clear();
        runIsTimed = false;
    }

    /** Starts the totals afresh. */
    synchronized void restartAt(long nanos) {
        totalsAt(nanos);
        nanosByLevels.clear();
    }

    synchronized Map<Integer, Long> totalsAt(long nanos) {
        holdUntil(nanos);
        since = Math.max(since, nanos);
        return Map.copyOf(nanosByLevels);
    }

    synchronized List<Run> runs() {
        return List.copyOf(runs);
    }
}
