package dev.bareglass.boards.internal.hardware.direct;

import dev.bareglass.boards.description.DirectSpec;
import dev.bareglass.boards.internal.circuit.Net;
import dev.bareglass.boards.internal.circuit.Netlist;
import dev.bareglass.boards.internal.hookup.HookUp;

/** Wires from the Pi to the glass; and for half bias, a pair of resistors on each common. */
final class DirectHookUp {
    private static final double BIAS_OHMS = 22_000;

    private DirectHookUp() {}

    static void add(HookUp hookUp, DirectSpec spec, int commons) {
        Netlist netlist = hookUp.netlist();
        spec.electrodeBySignal().forEach((signal, electrode) -> {
            Net line = hookUp.signal(signal);
            hookUp.putOnGlass(line, electrode);
            if (electrode < commons && spec.gpio().containsKey("BIAS")) {
                netlist.resistor(BIAS_OHMS, hookUp.signal("BIAS"), line);
                netlist.resistor(BIAS_OHMS, line, netlist.ground());
            }
        });
    }
}
