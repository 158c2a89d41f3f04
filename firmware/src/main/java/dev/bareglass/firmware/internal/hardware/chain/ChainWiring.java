package dev.bareglass.firmware.internal.hardware.chain;

import dev.bareglass.firmware.internal.port.Link;
import dev.bareglass.firmware.internal.port.Loop;
import dev.bareglass.firmware.internal.port.PortPlan;
import dev.bareglass.firmware.internal.port.Wiring;
import dev.bareglass.firmware.internal.scheme.Phase;
import dev.bareglass.firmware.internal.waveform.Step;
import dev.bareglass.firmware.internal.waveform.Transition;
import dev.bareglass.firmware.internal.waveform.Write;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A chain of 74HC595 or CD4094 shift registers. The next levels are shifted in early and latched on time. One latch
 * pulse suits both chips: the first copies on its rise, the second for as long as it is high.
 */
public final class ChainWiring implements Wiring {
    /**
     * The pins beside the link, by BCM number.
     *
     * @param enableActiveHigh true for the CD4094, false for the 74HC595
     */
    public record Control(
            int latchGpio, int enableGpio, boolean enableActiveHigh, OptionalInt returnGpio, long guardNanos) {
        Write.Pins enable() {
            return enableActiveHigh ? Write.Pins.high(1 << enableGpio) : Write.Pins.low(1 << enableGpio);
        }
    }

    private final Link link;
    private final Optional<Loop> loop;
    private final int latch;
    private final long guardNanos;
    private final Write.Pins enable;
    private final Write.Pins disable;
    private final List<Integer> electrodeByOutput;
    private final List<Write> endOfPulse;

    /** Output 0 is the first output of the chip nearest the Pi; there are eight to a chip. */
    public ChainWiring(Link link, Control control, List<Integer> electrodeByOutput) {

        this.link = link;
        this.guardNanos = control.guardNanos();
        this.latch = 1 << control.latchGpio();
        this.enable = control.enable();
        this.disable = enable.inverse();
        this.electrodeByOutput = List.copyOf(electrodeByOutput);
        this.loop = control.returnGpio().stream()
                .mapToObj(gpio -> new Loop(gpio, chips()))
                .findFirst();
        this.endOfPulse = List.of(pause(), Write.Pins.low(latch), pause());
    }

    @Override
    public PortPlan plan() {
        Write allLow = new Write.Shift(new byte[chips()]);
        // The registers wake up with random contents, so the outputs stay off until they are cleared.
        List<Write> start = List.of(pause(), allLow, Write.Pins.high(latch), pause(), Write.Pins.low(latch), enable);
        // A fault may have left the latch high, where it could not rise again.
        Transition park = new Transition(
                List.of(Write.Pins.low(latch), pause(), allLow),
                Write.Pins.high(latch),
                List.of(pause(), Write.Pins.low(latch), disable));
        return new PortPlan(
                PortPlan.Claim.logic(latch | disable.mask(), disable.levels()),
                Optional.of(link),
                loop,
                start,
                park,
                guardNanos);
    }

    @Override
    public List<Step> steps(List<Phase> cycle) {
        return cycle.stream().map(this::step).toList();
    }

    private Step step(Phase phase) {
        byte[] bytes = new byte[chips()];
        for (int output = 0; output < electrodeByOutput.size(); output++) {
            if (phase.levels().isHigh(electrodeByOutput.get(output))) {
                // What is sent first travels furthest.
                bytes[chips() - 1 - output / Byte.SIZE] |= (byte) (1 << (output % Byte.SIZE));
            }
        }
        Write shift = new Write.Shift(bytes);
        // The first bit is now in the last stage, so a wire that comes loose is found within a cycle.
        List<Write> load = loop.isEmpty()
                ? List.of(shift)
                : List.of(shift, new Write.Pause(Loop.SETTLE_NANOS), new Write.Expect(bytes[0] < 0));
        return new Step(
                phase.levels(),
                new Transition(load, Write.Pins.high(latch), endOfPulse),
                phase.nanos(),
                link.nanosFor(electrodeByOutput.size())
                        + 2 * link.halfPeriodNanos()
                        + (loop.isEmpty() ? 0 : Loop.SETTLE_NANOS));
    }

    private int chips() {
        return electrodeByOutput.size() / Byte.SIZE;
    }

    private Write pause() {
        return new Write.Pause(link.halfPeriodNanos());
    }
}
