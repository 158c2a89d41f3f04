package dev.bareglass.firmware;

import java.time.Duration;
import java.util.Map;
import java.util.Set;

/**
 * A picture whose rows can scroll and blink. On segment glass, each field is a row. Rows count from 0.
 *
 * @param <P> the kind of picture
 */
public abstract sealed class TextPicture<P extends TextPicture<P>> extends Picture<P>
        permits SegmentPicture, CharacterPicture {
    /** The pace at which {@link #withScroll} moves text. */
    public static final Duration SCROLL_STEP = Duration.ofMillis(300);

    private static final Duration SHORTEST_STEP = Duration.ofMillis(50);
    private static final Aspect<Boolean> SCROLLS = new Aspect<>("scrolls", false);
    private static final Aspect<Map<Integer, Duration>> MARQUEES = new Aspect<>("marquees", Map.of());
    private static final Aspect<Boolean> BLINKS = new Aspect<>("blinks", false);
    private static final Aspect<Set<Integer>> BLINKING_ROWS = new Aspect<>("blinkingRows", Set.of());

    TextPicture(Map<Aspect<?>, Object> aspects) {
        super(aspects);
    }

    /** Whether text scrolls where it does not fit. */
    public boolean scrolls() {
        return get(SCROLLS);
    }

    /** Lets the rows that do not fit scroll. The first field of segment glass then scrolls in any case. */
    public P withScroll(boolean on) {
        return with(SCROLLS, on);
    }

    /** The rows that scroll whether or not they fit, each with the time for a step. */
    public Map<Integer, Duration> marquees() {
        return get(MARQUEES);
    }

    /** With these rows running from right to left. One that was running with the same text does not start afresh. */
    public P withMarquees(Map<Integer, Duration> stepByRow) {
        for (Duration step : stepByRow.values()) {
            if (step.compareTo(SHORTEST_STEP) < 0 || step.compareTo(Duration.ofDays(1)) > 0) {
                throw new CannotShowException("a step must be from " + SHORTEST_STEP.toMillis()
                        + " ms, which glass can just follow, to a day");
            }
        }
        return with(MARQUEES, Map.copyOf(stepByRow));
    }

    /** Whether everything blinks. */
    public boolean blinks() {
        return get(BLINKS);
    }

    /** Makes everything blink once a second. */
    public P withBlink(boolean on) {
        return with(BLINKS, on);
    }

    /** The rows that blink. */
    public Set<Integer> blinkingRows() {
        return get(BLINKING_ROWS);
    }

    /** Makes these rows blink. */
    public P withBlinkingRows(Set<Integer> rows) {
        return with(BLINKING_ROWS, Set.copyOf(rows));
    }
}
