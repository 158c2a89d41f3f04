package dev.bareglass.sim.internal.circuit;

import dev.bareglass.boards.internal.spec.DirectSpec;
import dev.bareglass.sim.internal.glass.Lines;
import java.util.LinkedHashMap;
import java.util.Map;

/** Wires, and nothing else. */
final class DirectCircuit implements Circuit {
    private final Map<Signal, Integer> electrodes = new LinkedHashMap<>();
    private final double volts;
    private final Lines glass;

    DirectCircuit(DirectSpec spec, double volts, Lines glass) {
        spec.electrodeBySignal().forEach((name, electrode) -> electrodes.put(new Signal(spec, name), electrode));
        this.volts = volts;
        this.glass = glass;
    }

    @Override
    public void pinsChanged(long nanos, int driven, int high) {
        electrodes.forEach((signal, electrode) -> {
            signal.update(nanos, driven, high);
            signal.drive(glass, electrode, volts);
        });
        glass.apply(nanos);
    }
}
