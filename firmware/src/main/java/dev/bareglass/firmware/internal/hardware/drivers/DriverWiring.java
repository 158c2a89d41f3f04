package dev.bareglass.firmware.internal.hardware.drivers;

import dev.bareglass.firmware.internal.port.Link;
import dev.bareglass.firmware.internal.port.PortPlan;
import dev.bareglass.firmware.internal.scheme.Phase;
import dev.bareglass.firmware.internal.waveform.Step;
import dev.bareglass.firmware.internal.waveform.Transition;
import dev.bareglass.firmware.internal.waveform.Write;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Shift-register segment and common drivers, on D, CL2, CL1, FLM, M and VLCD.
 *
 * <p>A line's dots go in while the line before it is shown, and CL1's fall latches them. CL1 also moves the single 1 in
 * the common driver on by a line: on its fall in generic drivers, on its rise in the HD44100. FLM is held around both
 * edges, which suits both.
 */
public final class DriverWiring {
    /**
     * The pins beside the link, as masks.
     *
     * @param commonsWaitForClock whether the common driver shows a new line only when CL2 next rises, as the HD44100's
     */
    public record Control(
            int lineClock,
            int firstLine,
            int polarity,
            int supply,
            boolean commonsWaitForClock,
            long leastPulseNanos,
            long guardNanos) {
        int logic() {
            return lineClock | firstLine | polarity;
        }
    }

    /**
     * One line of a scan.
     *
     * @param next the common that follows it; 0 after the last
     * @param dots the dark ones, from the left
     * @param clocks one for each dot, after any filler
     */
    public record Line(int common, int next, boolean polarity, BitSet dots, int clocks) {}

    private final Link link;
    private final Control control;
    private final int lines;
    private final int width;
    private final Write.Pause pause;
    private final Write rise;

    public DriverWiring(Link link, Control control, int lines, int width) {
        this.link = link;
        this.control = control;
        this.lines = lines;
        this.width = width;
        // However slow the link is, CL1 stays quick, so that lines that are stepped over do not darken.
        this.pause = new Write.Pause(Math.max(control.leastPulseNanos(), Math.min(500, link.halfPeriodNanos())));
        this.rise = Write.Pins.high(control.lineClock());
    }

    public PortPlan plan() {
        // The drivers wake up with random contents, so they are emptied before the first step turns the supply on.
        List<Write> start = new ArrayList<>(List.of(pause, shift(new BitSet(), width)));
        for (int line = 0; line < lines; line++) {
            start.addAll(List.of(rise, pause, Write.Pins.low(control.lineClock()), pause));
        }
        start.add(Write.Pins.high(control.firstLine()));

        int logic = control.logic();
        // The last line needs a shift to follow it too, since that may be what selects its common.
        Transition park = new Transition(
                List.of(shift(new BitSet(), width)),
                Write.Pins.low(control.supply()),
                List.of(pause, Write.Pins.low(logic)));
        return new PortPlan(
                PortPlan.Claim.logic(logic | control.supply(), 0),
                Optional.of(link),
                Optional.empty(),
                start,
                park,
                control.guardNanos());
    }

    public Step step(Phase phase, Line line) {
        List<Write> after = new ArrayList<>();
        after.add(pause);
        after.add(new Write.Pins(control.lineClock() | control.polarity(), line.polarity() ? control.polarity() : 0));
        after.add(pause);
        // An SPI controller's clock cannot be moved by hand, but the next line's shift follows at once.
        if (control.commonsWaitForClock() && link instanceof Link.BitBang pins) {
            after.add(Write.Pins.high(1 << pins.clockGpio()));
        }
        if (line.common() == 0) {
            after.add(Write.Pins.high(control.supply()));
        }
        after.add(firstLineAfter(line.common()));

        // Lines are stepped over as round a ring, so the 1 has always left the last line before the next one enters.
        List<Write> leave = new ArrayList<>();
        for (int skipped = (line.common() + 1) % lines; skipped != line.next(); skipped = (skipped + 1) % lines) {
            leave.addAll(
                    List.of(rise, pause, Write.Pins.low(control.lineClock()), pause, firstLineAfter(skipped), pause));
        }
        Transition transition = new Transition(List.of(shift(line.dots(), line.clocks())), rise, after, leave);
        return new Step(
                phase.levels(),
                transition,
                phase.nanos(),
                link.nanosFor(line.clocks()) + 2 * pause.nanos() + transition.leaveNanos());
    }

    private Write firstLineAfter(int common) {
        return new Write.Pins(control.firstLine(), common == lines - 1 ? control.firstLine() : 0);
    }

    private Write shift(BitSet dots, int clocks) {
        byte[] bytes = new byte[(clocks + Byte.SIZE - 1) / Byte.SIZE];
        for (int dot = dots.nextSetBit(0); dot >= 0; dot = dots.nextSetBit(dot + 1)) {
            int left = width - 1 - dot;
            bytes[bytes.length - 1 - left / Byte.SIZE] |= (byte) (1 << (left % Byte.SIZE));
        }
        return new Write.Shift(bytes, clocks);
    }
}
