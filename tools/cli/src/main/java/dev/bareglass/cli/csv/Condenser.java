package dev.bareglass.cli.csv;

import java.util.Arrays;

/** Keeps a series of any length in fixed memory, by averaging ever longer runs of it. */
public final class Condenser {
    /** Far finer than any glass, so the averaging here does not show. */
    private static final int BUCKETS = 1 << 14;
    /** A power of two, which keeps the sums from overflowing and costs no precision. */
    private static final double SHRINK = 0x1p-64;

    private final double[] sums = new double[BUCKETS];
    private final long[] counts = new long[BUCKETS];
    private long perBucket = 1;
    private long samples;

    public void add(double sample) {
        if (samples == perBucket * BUCKETS) {
            Arrays.setAll(sums, at -> 2 * at < BUCKETS ? sums[2 * at] + sums[2 * at + 1] : 0);
            Arrays.setAll(counts, at -> 2 * at < BUCKETS ? counts[2 * at] + counts[2 * at + 1] : 0);
            perBucket *= 2;
        }
        int bucket = (int) (samples++ / perBucket);
        sums[bucket] += Double.isNaN(sample) ? 0 : sample * SHRINK;
        counts[bucket] += Double.isNaN(sample) ? 0 : 1;
    }

    /** NaN where there were only gaps. */
    public double[] series() {
        double[] means = new double[(int) ((samples + perBucket - 1) / perBucket)];
        Arrays.setAll(means, at -> sums[at] / (double) counts[at] / SHRINK);
        return means;
    }
}
