package dev.bareglass.firmware.internal.wiring;

import dev.bareglass.firmware.internal.port.PortPlan;
import dev.bareglass.firmware.internal.scheme.Phase;
import dev.bareglass.firmware.internal.waveform.Step;
import dev.bareglass.firmware.internal.waveform.Transition;
import dev.bareglass.firmware.internal.waveform.Write;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;

/** Each electrode on a GPIO of its own. */
public final class DirectWiring implements Wiring {
    private final Map<Integer, Integer> electrodeByGpio;
    private final int pins;

    public DirectWiring(Map<Integer, Integer> electrodeByGpio) {
        this.electrodeByGpio = Map.copyOf(electrodeByGpio);
        this.pins = mask(electrode -> true);
    }

    @Override
    public PortPlan plan() {
        // Low, like the pulls that take over when the pins are given back.
        return new PortPlan(pins, 0, Optional.empty(), List.of(), Transition.by(Write.Pins.low(pins)));
    }

    @Override
    public List<Step> steps(List<Phase> cycle) {
        return cycle.stream().map(this::step).toList();
    }

    private Step step(Phase phase) {
        Write edge = new Write.Pins(pins, mask(phase.levels()::isHigh));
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
