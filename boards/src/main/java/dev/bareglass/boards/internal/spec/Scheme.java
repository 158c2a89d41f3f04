package dev.bareglass.boards.internal.spec;

import java.util.OptionalInt;

/** A drive scheme and its settings. */
public sealed interface Scheme {
    /** One common. */
    record Static() implements Scheme {}

    /** One common at a time, with the others released to half the supply. */
    record HalfBias() implements Scheme {}

    /** Every combination of the commons, with two levels. */
    record Majority() implements Scheme {}

    /**
     * A module that drives its own glass.
     *
     * @param split whether its one row is wired as two halves
     * @param oscillatorKhz how fast the simulated one is
     */
    record SelfDriven(
            String rom,
            boolean split,
            boolean oled,
            int oscillatorKhz,
            String timing,
            long resyncNanos,
            boolean backlight)
            implements Scheme {}

    /** A code on every common at once: Walsh's, or random ones from a seed. */
    record Correlation(OptionalInt randomSeed) implements Scheme {}

    /**
     * One line of a matrix at a time, with six levels.
     *
     * @param stride how many lines apart they are taken; empty for the most that keeps within {@code mostRipple}
     */
    record Scan(int columnCount, int bias, boolean continuous, OptionalInt stride, double mostRipple)
            implements Scheme {}

    /**
     * The mean square of a dark element's voltage at full contrast, in parts of the supply; for schemes with dead time.
     */
    default double onMeanSquare(int commons) {
        if (this instanceof HalfBias) {
            return (commons + 3.0) / (4 * commons);
        }
        if (this instanceof Majority) {
            return commons <= 3 ? 3 / 4.0 : 11 / 16.0;
        }
        return this instanceof Correlation ? 0.5 : 1;
    }
}
