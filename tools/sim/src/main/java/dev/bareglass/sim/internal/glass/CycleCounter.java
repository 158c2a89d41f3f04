package dev.bareglass.sim.internal.glass;

import java.util.Arrays;

/** Times the drive's cycles. */
final class CycleCounter {
    private final long[] recentPeriods = new long[255];

    private long cycles;
    private long lastEndedAt;

    void endedAt(long nanos) {
        if (cycles > 0) {
            recentPeriods[(int) ((cycles - 1) % recentPeriods.length)] = nanos - lastEndedAt;
        }
        cycles++;
        lastEndedAt = nanos;
    }

    /** A cycle has ended, but where it began was not seen. */
    void resumeAt(long nanos) {
        cycles = Math.max(1, cycles);
        lastEndedAt = nanos;
    }

    /** By how much the longest exceeded the median. */
    long overrunNanos() {
        return hz() == 0 ? 0 : Arrays.stream(recentPeriods).max().orElseThrow() - Math.round(1e9 / hz());
    }

    void restart() {
        Arrays.fill(recentPeriods, 0);
        cycles = 0;
    }

    /** The median, which neither start-up nor a stall can sway. */
    double hz() {
        long[] periods = Arrays.stream(recentPeriods)
                .filter(period -> period > 0)
                .sorted()
                .toArray();
        return periods.length == 0 ? 0 : 1e9 / (double) periods[periods.length / 2];
    }
}
