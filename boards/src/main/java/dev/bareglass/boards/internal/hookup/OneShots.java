package dev.bareglass.boards.internal.hookup;

import dev.bareglass.boards.internal.circuit.Net;
import dev.bareglass.boards.internal.circuit.Netlist;
import dev.bareglass.boards.internal.circuit.Part;
import dev.bareglass.boards.internal.circuit.Pin;
import dev.bareglass.boards.internal.circuit.Values;

/** The two halves of a 74HC123, at 3.3 V. */
public final class OneShots {
    /** The pulse, in parts of RC. */
    private static final double PULSE = 0.5;

    private static final double LEAST_OHMS = 10_000;

    private final Netlist netlist;
    private final Part chip;
    private int used;

    /** Both halves are held clear until they are used. */
    public OneShots(Netlist netlist) {
        this.netlist = netlist;
        this.chip = netlist.chip("74HC123", netlist.threeVolts()).connectRest(Pin.Role.INPUT, netlist.ground());
        netlist.note("The 74HC123's R and C are for NXP's or Nexperia's, whose pulse is 0.5 RC. Others' may be"
                + " twice as long.");
    }

    public String ref() {
        return chip.ref();
    }

    /** Sets the next half up, and returns its output: Q, or /Q if {@code inverted}. */
    public Net add(String name, Net trigger, boolean onRise, long nanos, boolean inverted) {
        String half = String.valueOf(++used);
        double rc = (double) nanos / 1e9 / PULSE;
        double farads = Math.pow(10, Math.floor(Math.log10(rc / LEAST_OHMS)));
        Net timing = netlist.net(name + "_RC");
        netlist.resistor(Values.nearestOhms(rc / farads), netlist.threeVolts(), timing);
        netlist.capacitor(farads, timing, netlist.ground());
        Net output = netlist.net(name);
        chip.connect(half + "A", onRise ? netlist.ground() : trigger)
                .connect(half + "B", onRise ? trigger : netlist.threeVolts())
                .connect("/" + half + "CLR", netlist.threeVolts())
                .connect(half + "RC", timing)
                .connect((inverted ? "/" : "") + half + "Q", output);
        return output;
    }
}
