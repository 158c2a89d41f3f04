package dev.bareglass.firmware.internal.waveform;

import java.util.List;

/**
 * The writes that take the glass to new levels.
 *
 * @param before what can be done early, because the glass does not see it; it may be repeated
 * @param edge the write that the glass sees, which is due at the deadline
 * @param after what must follow at once, such as the end of a latch pulse
 * @param leave what must come just ahead of the next step's edge, whichever step that is
 */
public record Transition(List<Write> before, Write edge, List<Write> after, List<Write> leave) {
    public Transition(List<Write> before, Write edge, List<Write> after) {
        this(before, edge, after, List.of());
    }

    /** A transition that is a single write. */
    public static Transition by(Write edge) {
        return new Transition(List.of(), edge, List.of());
    }

    /** How much earlier than the next deadline the leaving must begin. */
    public long leaveNanos() {
        long nanos = 0;
        for (int i = 0; i < leave.size(); i++) {
            nanos += leave.get(i) instanceof Write.Pause pause ? pause.nanos() : 0;
        }
        return nanos;
    }
}
