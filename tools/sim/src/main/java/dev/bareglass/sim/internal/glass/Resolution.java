package dev.bareglass.sim.internal.glass;

import java.math.BigDecimal;

/**
 * How well the time of an edge is known.
 *
 * @param nanos a time between two edges may be off by anything less than this
 * @param stated whether the capture gives its sample rate; if not, its time stamps were all that there was to go by
 */
public record Resolution(long nanos, boolean stated) {
    public static final Resolution EXACT = new Resolution(0, true);

    String describe() {
        return (stated ? "with a sample every " : "with time stamps in steps of ")
                + (nanos < 1000
                        ? nanos + " ns"
                        : BigDecimal.valueOf(nanos, 3).stripTrailingZeros().toPlainString() + " µs");
    }
}
