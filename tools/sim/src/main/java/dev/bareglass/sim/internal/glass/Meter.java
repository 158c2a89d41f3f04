package dev.bareglass.sim.internal.glass;

import dev.bareglass.boards.description.Element;
import dev.bareglass.boards.description.GlassSpec;
import java.util.Arrays;
import java.util.List;

/** Integrates the voltage across every element, exactly: it only ever changes in steps. */
final class Meter {
    private final int[] segments;
    private final int[] commons;
    private final double[] volts;
    /** In volt-nanoseconds, since the start. */
    private final double[] charge;
    /** In square-volt-nanoseconds, since the window began. */
    private final double[] squares;

    private final double farads;
    private final RippleMeter ripple;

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
        ripple = new RippleMeter(glass.optics(), elements.size());
        segments = elements.stream().mapToInt(Element::segment).toArray();
        commons = elements.stream().mapToInt(Element::common).toArray();
        volts = new double[segments.length];
        charge = new double[segments.length];
        squares = new double[segments.length];
    }

    void advanceTo(long nanos) {
        double elapsed = (double) (nanos - time);
        if (charged && elapsed > 0) {
            for (int element = 0; element < volts.length; element++) {
                charge[element] += volts[element] * elapsed;
                squares[element] += volts[element] * volts[element] * elapsed;
            }
            firstChargedAt = firstChargedAt < 0 ? time : firstChargedAt;
            lastChargedAt = nanos;
        }
        ripple.hold(volts, elapsed);
        time = nanos;
    }

    void apply(double[] electrodeVolts) {
        charged = false;
        for (int element = 0; element < volts.length; element++) {
            double next = electrodeVolts[segments[element]] - electrodeVolts[commons[element]];
            steps += (next - volts[element]) * (next - volts[element]);
            volts[element] = next;
            charged |= volts[element] != 0;
        }
    }

    Window closeWindow() {
        double[] rms = new double[squares.length];
        for (int element = 0; element < rms.length; element++) {
            rms[element] = Math.sqrt(squares[element] / windowNanos());
            squares[element] = 0;
        }
        Window window = new Window(
                windowNanos(),
                element -> rms[element],
                farads * steps / ((double) windowNanos() / 1e9),
                ripple.closeWindow());
        steps = 0;
        windowBegan = time;
        return window;
    }

    long windowNanos() {
        return time - windowBegan;
    }

    double volts(int element) {
        return volts[element];
    }

    /** How long no element has had any voltage. */
    long idleNanos() {
        return time - lastChargedAt;
    }

    Tally tally() {
        return new Tally(time, charge.clone());
    }

    /** Idle time before and after the drive is left out, so that waiting cannot dilute DC. */
    double[] meanVoltsWhileDriven(long leastNanos) {
        double span = (double) Math.max(leastNanos, lastChargedAt - firstChargedAt);
        return Arrays.stream(charge).map(sum -> sum / span).toArray();
    }

    /** The charges at one moment. */
    static final class Tally {
        final long nanos;
        private final double[] charge;

        private Tally(long nanos, double[] charge) {
            this.nanos = nanos;
            this.charge = charge;
        }

        double[] meanVoltsSince(Tally earlier) {
            double[] means = new double[charge.length];
            Arrays.setAll(
                    means, element -> (charge[element] - earlier.charge[element]) / (double) (nanos - earlier.nanos));
            return means;
        }
    }
}
