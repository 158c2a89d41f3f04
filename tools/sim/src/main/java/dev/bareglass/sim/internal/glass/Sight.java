package dev.bareglass.sim.internal.glass;

import java.util.Objects;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * What samples have shown of a glass. A window in which its voltages were unknown for a while is spoilt, and is left
 * out of every figure; the others are added up here.
 */
final class Sight {
    /** The player repays a stall within about four times its length, so a longer imbalance is no repayment. */
    private static final int LONGER_THAN_REPAYMENT = 6;

    private static final double STEADY_SHARE = 0.75;

    private final double supplyVolts;

    /** By element, over the whole windows: volt-nanoseconds, and the time over the limit, with the DC's sign. */
    private final double[] charge;

    private final long[] overLimitNanos;
    private double blur;
    private long seenNanos;
    private boolean blind;
    private boolean spoilt;
    private long firstBlindAt = -1;
    private long lastBlindAt;
    private long lastWholeAt;
    private long longestBreakNanos;
    private Meter.Tally windowBegan;
    private @Nullable Boolean beganWithCycle;

    Sight(double supplyVolts, int elements, Meter.Tally start) {
        this.supplyVolts = supplyVolts;
        this.charge = new double[elements];
        this.overLimitNanos = new long[elements];
        this.windowBegan = start;
    }

    void lose(long nanos) {
        firstBlindAt = firstBlindAt < 0 ? nanos : firstBlindAt;
        blind = true;
        spoilt = true;
    }

    void regain(long nanos) {
        lastBlindAt = blind ? nanos : lastBlindAt;
        blind = false;
    }

    boolean isBlind() {
        return blind;
    }

    boolean isSpoilt() {
        return spoilt;
    }

    boolean wasEverBlind() {
        return firstBlindAt >= 0;
    }

    /** A window ends with a cycle, or for want of one. One that began in the other way is only a part of a cycle. */
    void closeWindow(Meter.Tally now, boolean withCycle, boolean driven) {
        if (!spoilt && driven && Objects.equals(beganWithCycle, withCycle)) {
            add(now);
        }
        spoilt = blind;
        beganWithCycle = withCycle;
        windowBegan = now;
    }

    private void add(Meter.Tally now) {
        long nanos = now.nanos - windowBegan.nanos;
        double[] means = now.meanVoltsSince(windowBegan);
        double blurVolts = now.blurSince(windowBegan) / (double) nanos;
        for (int element = 0; element < means.length; element++) {
            charge[element] += means[element] * (double) nanos;
            boolean over = Math.abs(means[element]) - blurVolts > Inspector.MOST_DC_VOLTS;
            overLimitNanos[element] += over ? (long) Math.signum(means[element]) * nanos : 0;
        }
        blur += blurVolts * (double) nanos;
        longestBreakNanos = Math.max(longestBreakNanos, seenNanos == 0 ? 0 : windowBegan.nanos - lastWholeAt);
        lastWholeAt = now.nanos;
        seenNanos += nanos;
    }

    /** Each element's, over the whole windows. */
    double[] dcVolts() {
        return DoubleStream.of(charge)
                .map(sum -> sum / (double) Math.max(1, seenNanos))
                .toArray();
    }

    /**
     * Those of these figures that are surely over the limit, and 0 for the others. A break may hide a stall, and the
     * cycles that repay it are lopsided; so after one, DC counts only if nearly every window has it.
     */
    double[] proven(double[] dcVolts, Meter meter) {
        double[] proven = new double[dcVolts.length];
        double blurVolts = blurVolts(meter);
        for (int element = 0; element < proven.length; element++) {
            boolean steady = !wasEverBlind()
                    || (Math.abs(overLimitNanos[element]) > STEADY_SHARE * (double) seenNanos
                            && seenNanos > LONGER_THAN_REPAYMENT * longestBreakNanos);
            proven[element] =
                    steady && Math.abs(dcVolts[element]) - blurVolts > Inspector.MOST_DC_VOLTS ? dcVolts[element] : 0;
        }
        return proven;
    }

    private double blurVolts(Meter meter) {
        return wasEverBlind() ? blur / (double) Math.max(1, seenNanos) : meter.blurVoltsWhileDriven();
    }

    /** What was not seen may have been the whole supply, the other way from the figure. */
    Certainty certainty(long nanos, double[] dcVolts, Meter meter, long overrunNanos) {
        double share = wasEverBlind()
                ? Math.min(
                        1,
                        (double) seenNanos
                                / (double) Math.max(1, meter.spanWith(firstBlindAt, blind ? nanos : lastBlindAt)))
                : 1;
        double worst = DoubleStream.of(dcVolts).map(Math::abs).max().orElse(0);
        return new Certainty(share, blurVolts(meter) + (1 - share) * (supplyVolts + worst), overrunNanos, !blind);
    }
}
