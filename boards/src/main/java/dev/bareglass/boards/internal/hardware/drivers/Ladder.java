package dev.bareglass.boards.internal.hardware.drivers;

import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.boards.internal.circuit.Net;
import dev.bareglass.boards.internal.circuit.Netlist;
import dev.bareglass.boards.internal.circuit.Part;
import dev.bareglass.boards.internal.circuit.Pin;
import dev.bareglass.boards.internal.circuit.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The LCD supply: a ladder of resistors that hangs down from the drivers' 5 V, with a switch at its low end. An
 * optocoupler suits any rail there, and is off while nothing drives it.
 */
final class Ladder {
    private static final double STEP_OHMS = 1_000;
    private static final double VEE_OHMS = 220;
    private static final double LED_OHMS = 470;
    private static final double RESERVOIR_FARADS = 1e-6;

    /** How many steps below the top each of the drivers' levels is. At a low bias, some are the same. */
    private final Map<String, Integer> depths = new LinkedHashMap<>();

    private final SortedMap<Integer, Net> taps = new TreeMap<>();
    private final Netlist netlist;
    private final int bias;
    private final Net vee;

    Ladder(Netlist netlist, int bias) {
        this.netlist = netlist;
        this.bias = bias;
        List<String> names = List.of("V1", "V6", "V3", "V4", "V5", "V2");
        List<Integer> steps = List.of(0, 1, 2, bias - 2, bias - 1, bias);
        taps.put(0, netlist.fiveVolts());
        for (int tap = 0; tap < names.size(); tap++) {
            String name = names.get(tap);
            depths.put(name, steps.get(tap));
            taps.computeIfAbsent(steps.get(tap), any -> netlist.net(name));
        }
        this.vee = netlist.net("VEE");
    }

    Net tap(String name) {
        return Objects.requireNonNull(taps.get(depths.get(name)));
    }

    /** Puts each of a driver's taps that is still free on the level of its own name. */
    void feed(Part driver) {
        driver.pins().stream()
                .filter(pin -> pin.role() == Pin.Role.TAP && driver.netOf(pin).isEmpty())
                .forEach(pin -> driver.connect(pin.id(), pin.id().equals("VEE") ? vee : tap(pin.id())));
    }

    /** Adds its parts. */
    void finish(BoardSpec board, Net enable) {
        // The taps must settle early in a line, or have the charge at hand.
        double panelFarads =
                board.glass().elements().size() * board.glass().optics().picofarads() * 1e-12;
        boolean needsReservoirs = 10 * STEP_OHMS * panelFarads
                > 1 / board.drive().hz() / board.glass().commons();
        List<Integer> steps = List.copyOf(taps.keySet());
        List<Net> nets = List.copyOf(taps.values());
        for (int tap = 1; tap < nets.size(); tap++) {
            netlist.resistor(
                    Values.nearestOhms(STEP_OHMS * (steps.get(tap) - steps.get(tap - 1))),
                    nets.get(tap - 1),
                    nets.get(tap));
            if (needsReservoirs && tap < nets.size() - 1) {
                netlist.capacitor(RESERVOIR_FARADS, nets.get(0), nets.get(tap));
            }
        }
        netlist.resistor(VEE_OHMS, tap("V2"), vee);
        addSwitch(board.drive().volts(), enable);
    }

    /** Less than 5 V takes a further resistor, and more takes a negative rail. */
    private void addSwitch(double volts, Net enable) {
        Net rail = netlist.supply("VNEG", Math.min(0, 5 - volts));
        Net bottom = tap("V2");
        if (volts < 4.95) {
            bottom = netlist.net("VDROP");
            netlist.resistor(Values.nearestOhms(STEP_OHMS * bias * (5 - volts) / volts), tap("V2"), bottom);
        }
        Net led = netlist.net("VLCD_LED");
        netlist.resistor(LED_OHMS, enable, led);
        netlist.add("PC817")
                .connect("A", led)
                .connect("K", netlist.ground())
                .connect("C", bottom)
                .connect("E", rail);
        netlist.note("LCD supply: " + Values.volts(volts) + " at 1/" + bias
                + " bias, from 5V down to V2. Measure it before the glass goes on.");
    }
}
