package dev.bareglass.firmware.internal.waveform;

import java.util.List;

/**
 * The writes that take the glass to new levels.
 *
 * @param before what can be done early, because the glass does not see it; it may be repeated
 * @param edge the write that the glass sees, which is due at the deadline
 * @param after what must follow at once, such as the end of a latch pulse
 */
public record Transition(List<Write> before, Write edge, List<Write> after) {
    /** A transition that is a single write. */
    public static Transition by(Write edge) {
        return new Transition(List.of(), edge, List.of());
    }
}
