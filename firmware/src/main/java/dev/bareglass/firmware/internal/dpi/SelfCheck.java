package dev.bareglass.firmware.internal.dpi;

import dev.bareglass.hal.Clock;
import dev.bareglass.hal.HardwareException;
import dev.bareglass.hal.ScanOut;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Watches the pins while a test frame loops, to see that they move as it says. */
final class SelfCheck {
    private static final int CYCLES = 8;
    private static final int BINS = 200;
    private static final int TRIES = 3;

    /** A thread that was stopped for longer than this does not know when it read the pins. */
    private static final long MOST_READ_NANOS = 100_000;

    private static final long MOST_GAP_NANOS = 20_000;
    private static final double MOST_DUTY_ERROR = 0.25;

    /** A pixel clock that is 3 % off puts more than this of a pin's high time where the frame has none. */
    private static final double MOST_STRAY = 0.04;

    private final Raster raster;
    private final PixelFrame frame;
    private final int[] gpios;

    SelfCheck(Raster raster) {
        this.raster = raster;
        this.gpios = raster.gpios();
        this.frame = paint();
    }

    /** Each chip's pin has a turn of slow pulses to itself. Glass lines all move together, which is 0 V. */
    private PixelFrame paint() {
        ScanOut.Mode mode = raster.mode();
        // A long frame has four cycles, so that the watch stays short.
        int span = mode.htotal() * mode.vtotal() / (mode.frameNanos() > 50_000_000 ? 4 : 1);
        int pulse = Pen.pixelsFor(mode, Pen.LONGEST_PULSE_NANOS);
        Pen pen = new Pen(mode, span, 0);
        if (raster.enable().isEmpty()) {
            pen.put(raster.pins(), span / 2);
            return new PixelFrame(mode, pen.pixels());
        }
        for (int turn = 0; turn < gpios.length; turn++) {
            while (pen.at() < (turn + 1) * (span / (gpios.length + 1))) {
                pen.putPair(1 << gpios[turn], 0, pulse);
            }
        }
        return new PixelFrame(mode, pen.pixels());
    }

    /** Shows its frame and then the idle one. Throws unless every pin had the frame's duty, at the frame's rate. */
    void require(DpiPort port, Clock clock) {
        // A backend that cannot read says so before any pin moves.
        port.scan().levels();
        port.pages().showAndWait(frame);
        try {
            require(port.scan(), clock);
        } finally {
            port.idle();
        }
    }

    /** A busy machine gets more than one try. */
    private void require(ScanOut scan, Clock clock) {
        double[][] expected = expected();
        Optional<String> problem = Optional.empty();
        for (int tries = 0; tries < TRIES; tries++) {
            problem = judge(expected, watch(scan, clock, new Random(tries)));
            if (problem.isEmpty()) {
                return;
            }
        }
        throw new HardwareException("the glass stays off, because " + problem.orElseThrow());
    }

    /** Whether any pin moves within two frames. It returns as soon as one does. */
    static boolean anyPinMoves(Raster raster, ScanOut scan, Clock clock) {
        int first = scan.levels();
        Random gaps = new Random(0);
        // Counted and not timed, since this thread may be stopped for any time between two readings.
        for (long waited = 0; waited < 2 * raster.mode().frameNanos(); ) {
            long gap = 1 + gaps.nextLong(MOST_GAP_NANOS / 8);
            clock.pause(gap);
            waited += gap;
            if (((scan.levels() ^ first) & raster.pins()) != 0) {
                return true;
            }
        }
        return false;
    }

    /** For each pin and each part of the cycle, the share of the time that it is high. */
    private double[][] expected() {
        int[] cycle = frame.cycle();
        double[][] shares = new double[gpios.length][BINS];
        for (int pixel = 0; pixel < cycle.length; pixel++) {
            count(shares, (int) ((long) pixel * BINS / cycle.length), cycle[pixel], (double) BINS / cycle.length);
        }
        return shares;
    }

    /** Readings, folded at the cycle's length: the highs of each pin, and in the last row how many there were. */
    private double[][] watch(ScanOut scan, Clock clock, Random gaps) {
        double[][] seen = new double[gpios.length + 1][BINS];
        long began = clock.nanos();
        for (long at = began; (double) (at - began) < CYCLES * frame.cycleNanos(); at = clock.nanos()) {
            int levels = scan.levels();
            if (clock.nanos() - at < MOST_READ_NANOS) {
                int bin = (int) ((double) (at - began) / frame.cycleNanos() * BINS) % BINS;
                count(seen, bin, levels, 1);
                seen[gpios.length][bin]++;
            }
            // Uneven, so that the readings do not keep step with the pulses.
            clock.pause(1 + gaps.nextLong(MOST_GAP_NANOS));
        }
        return seen;
    }

    private void count(double[][] highs, int bin, int levels, double weight) {
        for (int pin = 0; pin < gpios.length; pin++) {
            highs[pin][bin] += ((levels >> gpios[pin]) & 1) * weight;
        }
    }

    private Optional<String> judge(double[][] expected, double[][] seen) {
        int shift = IntStream.range(0, BINS)
                .boxed()
                .min(Comparator.comparingDouble(by -> IntStream.range(0, gpios.length)
                        .mapToDouble(pin -> stray(expected[pin], seen[pin], by))
                        .sum()))
                .orElseThrow();
        double[] readings = seen[gpios.length];
        double all = Math.max(1, DoubleStream.of(readings).sum());
        for (int pin = 0; pin < gpios.length; pin++) {
            double[] shares = expected[pin];
            double duty = DoubleStream.of(seen[pin]).sum() / all;
            double due = IntStream.range(0, BINS)
                            .mapToDouble(bin -> readings[bin] * shares[(bin + shift) % BINS])
                            .sum()
                    / all;
            if (due == 0 || Math.abs(duty - due) > MOST_DUTY_ERROR * due) {
                return Optional.of(String.format(
                        Locale.ROOT,
                        "GPIO %d is high for %.0f %% of the time, where the test frame has %.0f %%; see"
                                + " that the overlay"
                                + " from bareglass wiring --overlay is loaded, and that no bus or program"
                                + " has taken the pin",
                        gpios[pin],
                        100 * duty,
                        100 * DoubleStream.of(shares).average().orElseThrow()));
            }
        }
        return IntStream.range(0, gpios.length)
                .filter(pin -> stray(expected[pin], seen[pin], shift)
                        > MOST_STRAY * DoubleStream.of(seen[pin]).sum())
                .mapToObj(pin -> "GPIO " + gpios[pin]
                        + " does not move at the test frame's rate; this Pi may not make a pixel clock of "
                        + raster.mode().clockHz() + " Hz, so measure it, or set drive.player = \"software\"")
                .findFirst();
    }

    /** The highs that fall where the frame has none, if the cycle began this many parts before the watch. */
    private static double stray(double[] shares, double[] highs, int shift) {
        double stray = 0;
        for (int bin = 0; bin < BINS; bin++) {
            stray += shares[(bin + shift) % BINS] == 0 ? highs[bin] : 0;
        }
        return stray;
    }
}
