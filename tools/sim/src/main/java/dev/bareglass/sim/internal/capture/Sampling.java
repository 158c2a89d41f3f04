package dev.bareglass.sim.internal.capture;

import dev.bareglass.sim.internal.glass.Resolution;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How finely a capture was sampled: as it says, or else the coarsest grid that all its edges so far lie on. */
final class Sampling {
    private static final Pattern RATE = Pattern.compile("(?i)(\\d{1,12}(?:\\.\\d{1,12})?) ?([kMG]?)(?:Hz)?");

    /** The common analysers divide this clock, so their periods are not whole nanoseconds, and stamps are rounded. */
    private static final double USB_CLOCK_NANOS = 1e3 / 48;

    private static final int MOST_DIVIDER = 96;

    private final double tickNanos;
    private final BitSet dividers = new BitSet();
    private Resolution resolution;
    private long firstEdge = -1;
    private long grid;

    private Sampling(Resolution resolution, double tickNanos) {
        this.resolution = resolution;
        this.tickNanos = tickNanos;
        dividers.set(1, tickNanos <= 1 ? MOST_DIVIDER + 1 : 1);
    }

    static Sampling exact() {
        return new Sampling(Resolution.EXACT, 0);
    }

    static Sampling every(double nanos) {
        return new Sampling(new Resolution(rounded(nanos), true), 0);
    }

    static Sampling unknown(double tickNanos) {
        return new Sampling(new Resolution(Long.MAX_VALUE / 4, false), tickNanos);
    }

    /** The period of a rate as sigrok writes it: "200 kHz", or "200000". */
    static OptionalDouble periodNanos(String rate) {
        Matcher parts = RATE.matcher(rate.strip());
        if (!parts.matches() || Double.parseDouble(parts.group(1)) == 0) {
            return OptionalDouble.empty();
        }
        int thousands = List.of("", "k", "m", "g").indexOf(parts.group(2).toLowerCase(Locale.ROOT));
        return OptionalDouble.of(1e9 / Double.parseDouble(parts.group(1)) / Math.pow(1000, thousands));
    }

    Resolution resolution() {
        return resolution;
    }

    /** Returns whether the resolution has become finer. */
    boolean edgeAt(long nanos) {
        firstEdge = firstEdge < 0 ? nanos : firstEdge;
        long since = nanos - firstEdge;
        if (resolution.stated() || since == 0) {
            return false;
        }
        grid = greatestCommonDivisor(since, grid);
        for (int divider = dividers.nextSetBit(0); divider >= 0; divider = dividers.nextSetBit(divider + 1)) {
            dividers.set(divider, Math.abs(Math.IEEEremainder((double) since, divider * USB_CLOCK_NANOS)) < 1.01);
        }
        long step = rounded(Math.max(Math.max((double) grid, tickNanos), (dividers.length() - 1) * USB_CLOCK_NANOS));
        boolean finer = step < resolution.nanos();
        resolution = finer ? new Resolution(step, false) : resolution;
        return finer;
    }

    /** The bench counts whole nanoseconds, so that is exact. */
    private static long rounded(double nanos) {
        return nanos <= 1 ? 0 : (long) Math.ceil(nanos - 1e-6);
    }

    private static long greatestCommonDivisor(long a, long b) {
        return b == 0 ? a : greatestCommonDivisor(b, a % b);
    }
}
