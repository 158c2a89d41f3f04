package dev.bareglass.sim.internal.glass;

import java.util.Arrays;

/** Finds the drive's cycles from the first common: each fall ends one. */
final class CycleCounter {
    private final long[] recentPeriods = new long[255];
    private double volts;
    private long cycles;
    private long lastEndedAt;

    /** Returns whether a cycle ends here. */
    boolean commonIsAt(long nanos, double newVolts) {
        boolean ends = newVolts < volts;
        volts = newVolts;
        if (ends) {
            if (cycles > 0) {
                recentPeriods[(int) ((cycles - 1) % recentPeriods.length)] = nanos - lastEndedAt;
            }
            cycles++;
            lastEndedAt = nanos;
        }
        return ends;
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
