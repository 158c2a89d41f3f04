package dev.bareglass.boards.description;

import java.util.Optional;
import java.util.OptionalInt;

/** A drive scheme and its settings. A chip that drives its own glass brings one of its own. */
public interface Scheme {
    /** The schemes, for a switch that the compiler checks. */
    enum Method {
        STATIC,
        HALF_BIAS,
        MAJORITY,
        CORRELATION,
        SCAN,
        SELF_DRIVEN
    }

    Method method();

    /** Whether its contrast is set by resting the glass for part of each cycle. */
    default boolean hasDeadTime() {
        return true;
    }

    /** The mean square of a dark element's voltage at full contrast, in parts of the supply. */
    default double onMeanSquare(int commons) {
        return 1;
    }

    /** The same of a clear element's. */
    default double offMeanSquare(int commons) {
        return 0;
    }

    /** Present if the commons carry random codes. */
    default OptionalInt randomSeed() {
        return OptionalInt.empty();
    }

    /** Present if the glass is scanned line by line. */
    default Optional<Scan> scan() {
        return Optional.empty();
    }

    /** One common. */
    record Static() implements Scheme {
        @Override
        public Method method() {
            return Method.STATIC;
        }
    }

    /** One common at a time, with the others released to half the supply. */
    record HalfBias() implements Scheme {
        @Override
        public Method method() {
            return Method.HALF_BIAS;
        }

        @Override
        public double onMeanSquare(int commons) {
            return (commons + 3.0) / (4 * commons);
        }

        @Override
        public double offMeanSquare(int commons) {
            return (commons - 1.0) / (4 * commons);
        }
    }

    /** Every combination of the commons, with two levels. */
    record Majority() implements Scheme {
        @Override
        public Method method() {
            return Method.MAJORITY;
        }

        @Override
        public double onMeanSquare(int commons) {
            return commons <= 3 ? 3 / 4.0 : 11 / 16.0;
        }

        @Override
        public double offMeanSquare(int commons) {
            return 1 - onMeanSquare(commons);
        }
    }

    /** A code on every common at once: Walsh's, or random ones from a seed. */
    record Correlation(OptionalInt randomSeed) implements Scheme {
        @Override
        public Method method() {
            return Method.CORRELATION;
        }

        @Override
        public double onMeanSquare(int commons) {
            return 0.5;
        }
    }

    /**
     * One line of a matrix at a time, with six levels.
     *
     * @param stride how many lines apart they are taken; empty for the most that keeps within {@code mostRipple}
     */
    record Scan(int columnCount, int bias, boolean continuous, OptionalInt stride, double mostRipple)
            implements Scheme {
        @Override
        public Method method() {
            return Method.SCAN;
        }

        @Override
        public boolean hasDeadTime() {
            return false;
        }

        @Override
        public Optional<Scan> scan() {
            return Optional.of(this);
        }

        @Override
        public double onMeanSquare(int commons) {
            return (bias * bias + commons - 1.0) / commons / (bias * bias);
        }

        @Override
        public double offMeanSquare(int commons) {
            return ((bias - 2) * (bias - 2) + commons - 1.0) / commons / (bias * bias);
        }
    }
}
