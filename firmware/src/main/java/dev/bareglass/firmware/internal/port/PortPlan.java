package dev.bareglass.firmware.internal.port;

import dev.bareglass.firmware.internal.waveform.Transition;
import dev.bareglass.firmware.internal.waveform.Write;
import java.util.List;
import java.util.Optional;

/**
 * What a wiring needs of the Pi, and how it leaves the glass safe.
 *
 * @param pins the plain pins to claim
 * @param link the serial link, if there is one
 * @param loop the wire from the link's far end, if there is one
 * @param start brings the chips from any power-up state to 0 V with their outputs on
 * @param park brings the glass to 0 V from any state, even from the middle of a step
 * @param guardNanos the longest that a step can last on the glass, because a hardware guard then blanks it
 */
public record PortPlan(
        Claim pins, Optional<Link> link, Optional<Loop> loop, List<Write> start, Transition park, long guardNanos) {
    /**
     * Pins, as masks.
     *
     * @param high those that start high
     * @param releasable those that a waveform may let go of
     * @param areGlassLines whether the steps write nothing but electrodes, which start low and may move in any order
     */
    public record Claim(int mask, int high, int releasable, boolean areGlassLines) {
        /** The inputs of chips. */
        public static Claim logic(int mask, int high) {
            return new Claim(mask, high, 0, false);
        }

        public static Claim glassLines(int mask, int releasable) {
            return new Claim(mask, 0, releasable, true);
        }
    }

    /** For a port with no loop and no guard. */
    public PortPlan(Claim pins, Optional<Link> link, List<Write> start, Transition park) {
        this(pins, link, Optional.empty(), start, park, Long.MAX_VALUE);
    }
}
