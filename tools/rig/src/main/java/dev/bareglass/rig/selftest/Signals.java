package dev.bareglass.rig.selftest;

import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.boards.description.PiHeader;
import dev.bareglass.boards.description.WiringSpec;
import dev.bareglass.boards.internal.CheckedBoard;
import dev.bareglass.boards.internal.circuit.Net;
import dev.bareglass.boards.internal.circuit.Netlist;
import dev.bareglass.boards.internal.circuit.Pin;
import dev.bareglass.boards.internal.circuit.Terminal;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A board's signals, and what its own circuit does to them. Masks have bit n for BCM GPIO n. */
final class Signals {
    /** The Pi has fixed pull-ups on these. */
    static final int PULLED_UP_ON_THE_PI = 0b1100;

    private final WiringSpec wiring;
    private final Netlist circuit;

    Signals(BoardSpec board) {
        this.wiring = board.wiring();
        this.circuit = CheckedBoard.netlistOf(board);
    }

    /** Each pin of a mask, as a mask of its own. */
    static IntStream each(int pins) {
        return IntStream.range(0, Integer.SIZE).map(gpio -> 1 << gpio).filter(pin -> (pins & pin) != 0);
    }

    /** Like "SER (GPIO 10, header pin 19) and OE (GPIO 5, header pin 29)". */
    String name(int pins) {
        return wiring.gpio().entrySet().stream()
                .filter(signal -> ((pins >> signal.getValue()) & 1) != 0)
                .map(signal -> signal.getKey() + " (GPIO " + signal.getValue() + ", header pin "
                        + PiHeader.pinOf(signal.getValue()) + ")")
                .collect(Collectors.joining(" and "));
    }

    /** Those that keep the chips off the glass while they rest. */
    int guards() {
        return wiring.enable().map(wiring::maskOf).orElse(0) | wiring.maskOf("BLANK");
    }

    /** Those that a chip may pull low at any time, and that must never be driven high. */
    int openDrain() {
        return wiring.maskOf("SDA") | wiring.maskOf("SCL");
    }

    /** Those that are electrodes. */
    int onGlass() {
        return wiring.hasPlayer() ? reaching(Terminal::isOnGlass) : 0;
    }

    /** Those that the circuit may hold against the Pi's weak pulls. A module or a controller has pull-ups inside. */
    int held() {
        return PULLED_UP_ON_THE_PI
                | openDrain()
                | reaching(end -> (end.isOnGlass() && !wiring.hasPlayer())
                        || !(end.isOnGlass() || end.pin().role() == Pin.Role.INPUT));
    }

    /** The signals that a resistor joins to this one. */
    int joinedTo(int pin) {
        return reaching(end -> end.part().ohms() > 0
                        && end.part().pins().stream()
                                .anyMatch(other -> end.part()
                                                .netOf(other)
                                                .map(Signals::pinOf)
                                                .orElse(0)
                                        == pin))
                & ~pin;
    }

    Netlist circuit() {
        return circuit;
    }

    /** The GPIO that a net is on, or 0. */
    static int pinOf(Net net) {
        return net.terminals().stream()
                .filter(Terminal::isGpio)
                .mapToInt(end -> 1 << Integer.parseInt(end.pin().name().substring("GPIO".length())))
                .sum();
    }

    private int reaching(Predicate<Terminal> test) {
        return circuit.nets().stream()
                .filter(net ->
                        net.terminals().stream().filter(end -> !end.isGpio()).anyMatch(test))
                .mapToInt(Signals::pinOf)
                .sum();
    }
}
