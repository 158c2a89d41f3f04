package dev.bareglass.firmware;

import java.time.Duration;

/**
 * A test pattern in a {@link Picture}.
 *
 * @param first the step that it begins with, counted from 0
 * @param every how often it takes a step; zero for never
 */
public record PatternRun(TestPattern pattern, long first, Duration every) {
    /** A step takes 1 ms or more. */
    public PatternRun {
        if (!every.isZero() && every.compareTo(Duration.ofMillis(1)) < 0) {
            throw new CannotShowException(
                    "a pattern cannot take a step every " + every + "; give 1 ms or more, or zero");
        }
    }

    /** A walk and a count take two steps a second, and the others stand still. */
    public static PatternRun of(TestPattern pattern) {
        boolean moves = pattern == TestPattern.WALK || pattern == TestPattern.COUNT;
        return new PatternRun(pattern, 0, Duration.ofMillis(moves ? 500 : 0));
    }
}
