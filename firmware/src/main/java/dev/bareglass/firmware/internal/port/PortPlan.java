package dev.bareglass.firmware.internal.port;

import dev.bareglass.firmware.internal.waveform.Transition;
import dev.bareglass.firmware.internal.waveform.Write;
import java.util.List;
import java.util.Optional;

/**
 * What a wiring needs of the Pi, and how it leaves the glass safe.
 *
 * @param pins the plain pins to claim
 * @param high those that start high
 * @param releasable those that a waveform may let go of
 * @param link the serial link, if there is one
 * @param start brings the chips from any power-up state to 0 V with their outputs on
 * @param park brings the glass to 0 V from any state, even from the middle of a step
 * @param guardNanos the longest that a step can last on the glass, because a hardware guard then blanks it
 */
public record PortPlan(
        int pins, int high, int releasable, Optional<Link> link, List<Write> start, Transition park, long guardNanos) {
    public PortPlan(int pins, int high, int releasable, Optional<Link> link, List<Write> start, Transition park) {
        this(pins, high, releasable, link, start, park, Long.MAX_VALUE);
    }
}
