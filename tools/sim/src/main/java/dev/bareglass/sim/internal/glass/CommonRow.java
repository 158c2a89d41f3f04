package dev.bareglass.sim.internal.glass;

import dev.bareglass.boards.description.GlassSpec;

/**
 * The elements on one common. What a crystal feels is the square of its voltage, and a scan leaves that the same on all
 * rows but two. So a row is brought up to date only when its squares change, or are asked for.
 */
final class CommonRow {
    private final int common;

    /** For each element, its number and its segment electrode. */
    private final int[] elements;

    private final int[] segments;

    private final RippleMeter ripple;
    private final double[] squareNow;

    /** In square-volt-nanoseconds, since the window began. */
    private final double[] squares;

    private long time;

    CommonRow(GlassSpec glass, int common, int[] elements, int[] segments) {
        this.common = common;
        this.elements = elements;
        this.segments = segments;
        this.ripple = new RippleMeter(glass.optics(), elements.length);
        this.squareNow = new double[elements.length];
        this.squares = new double[elements.length];
    }

    /** Whether the same change of the electrodes does the same to both. Rows on the same segments share the array. */
    boolean movesLike(CommonRow other, double[] before, double[] after) {
        return segments == other.segments
                && before[common] == before[other.common]
                && after[common] == after[other.common];
    }

    /**
     * What a change of the electrodes does to a row.
     *
     * @param steps the sum of every voltage step squared
     * @param largest the greatest of those squares
     * @param felt whether any square changes by more than rounding
     * @param charged whether any element then has a voltage
     */
    record Change(double steps, double largest, boolean felt, boolean charged) {}

    Change change(double[] before, double[] after) {
        double steps = 0;
        double largest = 0;
        boolean felt = false;
        boolean charged = false;
        for (int segment : segments) {
            double old = before[segment] - before[common];
            double next = after[segment] - after[common];
            double square = (next - old) * (next - old);
            steps += square;
            if (square > largest) {
                largest = square;
            }
            felt |= Math.abs(next * next - old * old) > 1e-9;
            charged |= next != 0;
        }
        return new Change(steps, largest, felt, charged);
    }

    void apply(long nanos, double[] volts) {
        advanceTo(nanos);
        for (int place = 0; place < segments.length; place++) {
            double across = volts[segments[place]] - volts[common];
            squareNow[place] = across * across;
        }
    }

    /** Puts each element's RMS over the window in its place, and returns the worst ripple. */
    double closeWindow(long nanos, long windowNanos, double[] rms) {
        advanceTo(nanos);
        for (int place = 0; place < elements.length; place++) {
            rms[elements[place]] = Math.sqrt(squares[place] / (double) windowNanos);
            squares[place] = 0;
        }
        return ripple.closeWindow();
    }

    private void advanceTo(long nanos) {
        double elapsed = (double) (nanos - time);
        for (int place = 0; place < squares.length; place++) {
            squares[place] += squareNow[place] * elapsed;
        }
        ripple.hold(squareNow, elapsed);
        time = nanos;
    }
}
