package dev.bareglass.boards.internal.hookup;

import dev.bareglass.boards.description.Guard;
import dev.bareglass.boards.internal.circuit.Net;
import dev.bareglass.boards.internal.circuit.Netlist;
import dev.bareglass.boards.internal.circuit.Pin;
import dev.bareglass.boards.internal.toml.Section;

/**
 * The hardware guard: a one-shot for each edge that fires it, and a gate in series with the signal that it overrides.
 */
final class GuardHookUp {
    private static final String AND = "74HC08";
    private static final String OR = "74HC32";

    private GuardHookUp() {}

    static void add(Netlist netlist, Guard guard, Net trigger, Net fromPi, Net toChips) {
        // A signal that is safe high is ORed with "run out", and one that is safe low is ANDed with "running".
        boolean high = guard.safeHigh();
        String state = high ? "RUN_OUT" : "RUNNING";
        OneShots shots = new OneShots(netlist);
        Net verdict = shots.add(guard.onBothEdges() ? "RISE" : state, trigger, true, guard.nanos(), high);
        if (guard.onBothEdges()) {
            Net rises = verdict;
            verdict = netlist.net(state);
            gate(netlist, high ? AND : OR, rises, shots.add("FALL", trigger, false, guard.nanos(), high), verdict);
        }
        gate(netlist, high ? OR : AND, fromPi, verdict, toChips);
        netlist.note("Guard: " + shots.ref() + " runs out " + Section.plain((double) guard.nanos() / 1e6)
                + " ms after the last " + (guard.onBothEdges() ? "edge" : "rise") + " of " + guard.trigger() + ", and "
                + toChips.name() + " then goes " + (high ? "high" : "low")
                + ". Measure that time, and give it as wiring.guard_ms.");
    }

    private static void gate(Netlist netlist, String type, Net one, Net other, Net output) {
        netlist.chip(type, netlist.threeVolts())
                .connect("1A", one)
                .connect("1B", other)
                .connect("1Y", output)
                .connectRest(Pin.Role.INPUT, netlist.ground());
    }
}
