package dev.bareglass.cli.csv;

import java.util.stream.IntStream;

/** Keeps a series of any length in fixed memory, by averaging ever longer runs of it. */
public final class Condenser {
    /** Far finer than any glass, so the averaging here does not show. */
    private static final int BUCKETS = 1 << 14;

    private final double[] means = new double[BUCKETS];
    private final long[] counts = new long[BUCKETS];
    private long perBucket = 1;
    private long samples;

    public void add(double sample) {
        if (samples == perBucket * BUCKETS) {
            for (int bucket = 0; bucket < BUCKETS; bucket++) {
                double mean = means[bucket];
                long count = counts[bucket];
                means[bucket] = 0;
                counts[bucket] = 0;
                merge(bucket / 2, mean, count);
            }
            perBucket *= 2;
        }
        merge((int) (samples++ / perBucket), sample, Double.isNaN(sample) ? 0 : 1);
    }

    private void merge(int bucket, double mean, long count) {
        if (count > 0) {
            counts[bucket] += count;
            double weight = (double) count / counts[bucket];
            means[bucket] = means[bucket] * (1 - weight) + mean * weight;
        }
    }

    /** NaN where there were only gaps. */
    public double[] series() {
        return IntStream.range(0, (int) ((samples + perBucket - 1) / perBucket))
                .mapToDouble(bucket -> counts[bucket] == 0 ? Double.NaN : means[bucket])
                .toArray();
    }
}
