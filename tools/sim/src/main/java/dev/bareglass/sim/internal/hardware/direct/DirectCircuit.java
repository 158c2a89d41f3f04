package dev.bareglass.sim.internal.hardware.direct;

import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.boards.description.DirectSpec;
import dev.bareglass.sim.internal.circuit.FirstSample;
import dev.bareglass.sim.internal.circuit.Signal;
import dev.bareglass.sim.internal.circuit.Wires;
import dev.bareglass.sim.internal.glass.GlassLines;
import java.util.LinkedHashMap;
import java.util.Map;

/** Wires; and for half bias, a pair of resistors on each common, from BIAS to ground. */
public final class DirectCircuit implements Wires {
    private final Map<Signal, Integer> electrodes = new LinkedHashMap<>();
    private final Signal bias;
    private final int biasedCommons;
    private final double tolerance;
    private final double volts;
    private final GlassLines glass;

    public DirectCircuit(BoardSpec board, GlassLines glass) {
        DirectSpec spec = board.wiring(DirectSpec.class);
        spec.electrodeBySignal().forEach((name, electrode) -> electrodes.put(new Signal(spec, name), electrode));
        this.bias = new Signal(spec, "BIAS");
        this.biasedCommons = spec.gpio().containsKey("BIAS") ? board.glass().commons() : 0;
        this.tolerance = spec.resistorTolerance();
        this.volts = board.drive().volts();
        this.glass = glass;
    }

    @Override
    public void begin(FirstSample first) {
        bias.begin(first);
        electrodes.keySet().forEach(signal -> signal.begin(first));
    }

    @Override
    public void pinsChanged(long nanos, int driven, int high) {
        bias.update(nanos, driven, high);
        electrodes.forEach((signal, electrode) -> {
            signal.update(nanos, driven, high);
            if (electrode < biasedCommons && !signal.isDriven()) {
                // The worst case: one resistor at each end of its tolerance, and the other way round on the next
                // common.
                double error = electrode % 2 == 0 ? tolerance : -tolerance;
                glass.drive(electrode, bias.isHigh() ? volts * (1 + error) / 2 : 0);
            } else {
                signal.drive(glass, electrode, volts);
            }
        });
        glass.apply(nanos);
    }
}
