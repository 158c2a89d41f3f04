package dev.bareglass.firmware.internal.hardware.direct;

import dev.bareglass.firmware.internal.port.PortPlan;
import dev.bareglass.firmware.internal.port.Wiring;
import dev.bareglass.firmware.internal.scheme.Levels;
import dev.bareglass.firmware.internal.scheme.Phase;
import dev.bareglass.firmware.internal.waveform.Step;
import dev.bareglass.firmware.internal.waveform.Transition;
import dev.bareglass.firmware.internal.waveform.Write;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;

/** Each electrode on a GPIO of its own. A common at half level is released, for its resistor pair to hold. */
public final class DirectWiring implements Wiring {
    private final Map<Integer, Integer> electrodeByGpio;
    private final int pins;
    private final int bias;
    private final int releasable;

    /** {@code bias} is the mask of the pin that feeds the resistor pairs, or 0 if there are none. */
    public DirectWiring(Map<Integer, Integer> electrodeByGpio, int commons, int bias) {
        this.electrodeByGpio = Map.copyOf(electrodeByGpio);
        this.pins = mask(electrode -> true);
        this.bias = bias;
        this.releasable = bias == 0 ? 0 : mask(electrode -> electrode < commons);
    }

    @Override
    public PortPlan plan() {
        // Low, like the pulls that take over when the pins are given back.
        Transition park = Transition.by(Write.Pins.low(pins | bias));
        return new PortPlan(
                PortPlan.Claim.glassLines(pins | bias, releasable),
                Optional.empty(),
                List.of(Write.Pins.high(bias)),
                park);
    }

    @Override
    public List<Step> steps(List<Phase> cycle) {
        return cycle.stream().map(this::step).toList();
    }

    private Step step(Phase phase) {
        int released = mask(electrode -> phase.levels().get(electrode) == Levels.HIGH / 2);
        Write edge = new Write.Pins(pins & ~released, mask(phase.levels()::isHigh), released);
        return new Step(phase.levels(), Transition.by(edge), phase.nanos(), 0);
    }

    private int mask(IntPredicate includes) {
        int mask = 0;
        for (Map.Entry<Integer, Integer> wire : electrodeByGpio.entrySet()) {
            mask |= includes.test(wire.getValue()) ? 1 << wire.getKey() : 0;
        }
        return mask;
    }
}
