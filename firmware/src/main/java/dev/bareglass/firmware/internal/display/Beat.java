package dev.bareglass.firmware.internal.display;

import dev.bareglass.firmware.CannotShowException;
import java.time.Duration;

/** Even steps from a starting moment, as of a scroll. */
public record Beat(long beganNanos, long stepNanos) {
    private static final Duration SHORTEST = Duration.ofMillis(50);
    private static final Duration LONGEST = Duration.ofDays(1);

    public static Beat of(long now, Duration step) {
        if (step.compareTo(SHORTEST) < 0 || step.compareTo(LONGEST) > 0) {
            throw new CannotShowException(
                    "a step must be from " + SHORTEST.toMillis() + " ms, which glass can just follow, to a day");
        }
        return new Beat(now, step.toNanos());
    }

    /** Goes on from the step that this one has reached when {@code next} begins, at the pace of that. */
    public Beat continuedAs(Beat next) {
        long steps = (next.beganNanos - beganNanos) / stepNanos;
        return next.stepNanos == stepNanos
                ? this
                : new Beat(
                        next.beganNanos - Math.min(steps, Long.MAX_VALUE / 2 / next.stepNanos) * next.stepNanos,
                        next.stepNanos);
    }

    public int index(long nanos, int steps) {
        return (int) ((nanos - beganNanos) / stepNanos % steps);
    }

    public long next(long nanos) {
        return nanos + stepNanos - (nanos - beganNanos) % stepNanos;
    }
}
