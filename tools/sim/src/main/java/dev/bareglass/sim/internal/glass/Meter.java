package dev.bareglass.sim.internal.glass;

import dev.bareglass.boards.description.Element;
import dev.bareglass.boards.description.GlassSpec;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Integrates the voltage across every element, exactly: it only ever changes in steps. */
final class Meter {
    private final int[] segments;
    private final int[] commons;
    private final CommonRow[] rows;
    private final double farads;

    /** By electrode. */
    private final double[] volts;

    /** In volt-nanoseconds above the first electrode's, since the start. */
    private final double[] charge;

    /** By row: how many volt-nanoseconds an element's charge may be off, since edges fall between samples. */
    private final double[] blur;

    /** The sum of every voltage step squared, since the window began. */
    private double steps;

    private long time;
    private long windowBegan;
    private boolean charged;
    private long firstChargedAt = -1;
    private long lastChargedAt = -1;

    Meter(GlassSpec glass) {
        List<Element> elements = glass.elements();
        farads = glass.optics().picofarads() * 1e-12;
        segments = elements.stream().mapToInt(Element::segment).toArray();
        commons = elements.stream().mapToInt(Element::common).toArray();
        volts = new double[glass.electrodes().size()];
        charge = new double[volts.length];
        rows = new CommonRow[glass.commons()];
        blur = new double[rows.length];
        int[] lastCrossed = {};
        for (int common = 0; common < rows.length; common++) {
            int[] row = on(common);
            int[] crossed = IntStream.of(row).map(element -> segments[element]).toArray();
            lastCrossed = Arrays.equals(crossed, lastCrossed) ? lastCrossed : crossed;
            rows[common] = new CommonRow(glass, common, row, lastCrossed);
        }
    }

    private int[] on(int common) {
        return IntStream.range(0, commons.length)
                .filter(element -> commons[element] == common)
                .toArray();
    }

    void advanceTo(long nanos) {
        double elapsed = (double) (nanos - time);
        if (charged && elapsed > 0) {
            for (int electrode = 1; electrode < volts.length; electrode++) {
                charge[electrode] += (volts[electrode] - volts[0]) * elapsed;
            }
            firstChargedAt = firstChargedAt < 0 ? time : firstChargedAt;
            lastChargedAt = nanos;
        }
        time = nanos;
    }

    /** The change may have come {@code blurNanos} earlier or later. */
    void apply(double[] next, long blurNanos) {
        charged = false;
        CommonRow last = rows[0];
        CommonRow.Change change = last.change(volts, next);
        for (int common = 0; common < rows.length; common++) {
            CommonRow row = rows[common];
            if (!row.movesLike(last, volts, next)) {
                change = row.change(volts, next);
                last = row;
            }
            steps += change.steps();
            charged |= change.charged();
            if (blurNanos > 0) {
                blur[common] += Math.sqrt(change.largest()) * (double) blurNanos;
            }
            if (change.felt()) {
                row.apply(time, next);
            }
        }
        System.arraycopy(next, 0, volts, 0, volts.length);
    }

    Exposure closeWindow() {
        double[] rms = new double[segments.length];
        double ripple = 0;
        for (CommonRow row : rows) {
            ripple = Math.max(ripple, row.closeWindow(time, windowNanos(), rms));
        }
        Exposure window = new Exposure(
                windowNanos(), element -> rms[element], farads * steps / ((double) windowNanos() / 1e9), ripple);
        steps = 0;
        windowBegan = time;
        return window;
    }

    long windowNanos() {
        return time - windowBegan;
    }

    double volts(int element) {
        return volts[segments[element]] - volts[commons[element]];
    }

    /** How long no element has had any voltage. */
    long idleNanos() {
        return time - lastChargedAt;
    }

    Tally tally() {
        return new Tally(time, charge.clone(), blur.clone());
    }

    /** Idle time before and after the drive is left out, so that waiting cannot dilute DC. */
    double[] meanVoltsWhileDriven(long leastNanos) {
        return means(electrode -> charge[electrode], Math.max(leastNanos, lastChargedAt - firstChargedAt));
    }

    double blurVoltsWhileDriven() {
        return DoubleStream.of(blur).max().orElseThrow() / (double) Math.max(1, lastChargedAt - firstChargedAt);
    }

    /** The length of a time that takes in both the drive and this stretch. */
    long spanWith(long from, long until) {
        return Math.max(until, lastChargedAt) - (firstChargedAt < 0 ? from : Math.min(from, firstChargedAt));
    }

    private double[] means(IntToDoubleFunction charges, long nanos) {
        return IntStream.range(0, segments.length)
                .mapToDouble(
                        element -> (charges.applyAsDouble(segments[element]) - charges.applyAsDouble(commons[element]))
                                / (double) nanos)
                .toArray();
    }

    /** The charges at one moment. */
    final class Tally {
        final long nanos;
        private final double[] charges;

        private final double[] blurs;

        private Tally(long nanos, double[] charges, double[] blurs) {
            this.blurs = blurs;
            this.nanos = nanos;
            this.charges = charges;
        }

        double blurSince(Tally earlier) {
            return IntStream.range(0, blurs.length)
                    .mapToDouble(row -> blurs[row] - earlier.blurs[row])
                    .max()
                    .orElseThrow();
        }

        double[] meanVoltsSince(Tally earlier) {
            return means(electrode -> charges[electrode] - earlier.charges[electrode], nanos - earlier.nanos);
        }
    }
}
