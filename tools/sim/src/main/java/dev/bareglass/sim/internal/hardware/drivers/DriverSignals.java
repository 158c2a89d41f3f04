package dev.bareglass.sim.internal.hardware.drivers;

import dev.bareglass.boards.description.DriversSpec;
import dev.bareglass.sim.internal.circuit.FirstSample;
import dev.bareglass.sim.internal.circuit.Signal;
import java.util.stream.Stream;

/** The pins of matrix drivers, by their data-sheet names. */
record DriverSignals(Signal d, Signal cl1, Signal cl2, Signal flm, Signal m, Signal vlcd) {
    DriverSignals(DriversSpec spec) {
        this(
                new Signal(spec, "D"),
                new Signal(spec, "CL1"),
                new Signal(spec, "CL2"),
                new Signal(spec, "FLM"),
                new Signal(spec, "M"),
                new Signal(spec, "VLCD"));
    }

    /** Returns whether the LCD supply is already on. */
    boolean begin(FirstSample first) {
        Stream.of(d, cl1, cl2, flm, m).forEach(signal -> signal.begin(first));
        return vlcd.begin(first) && vlcd.isHigh();
    }

    void update(long nanos, int driven, int high) {
        d.update(nanos, driven, high);
        cl1.update(nanos, driven, high);
        cl2.update(nanos, driven, high);
        flm.update(nanos, driven, high);
        m.update(nanos, driven, high);
        vlcd.update(nanos, driven, high);
    }

    boolean logicIsDriven() {
        return d.isDriven() && cl1.isDriven() && cl2.isDriven() && flm.isDriven() && m.isDriven();
    }
}
