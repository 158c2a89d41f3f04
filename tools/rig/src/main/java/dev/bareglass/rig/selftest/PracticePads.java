package dev.bareglass.rig.selftest;

import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.boards.description.PiHeader;
import dev.bareglass.boards.internal.circuit.Net;
import dev.bareglass.boards.internal.circuit.Part;
import dev.bareglass.boards.internal.circuit.Pin;
import dev.bareglass.hal.Clock;
import dev.bareglass.hal.internal.Pads;
import dev.bareglass.hal.mock.PinListener;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** The mock's pads while they are on loan: the voltages that the pulls, the circuit's resistors and any short give. */
final class PracticePads implements Pads {
    private static final double PULL_OHMS = 50_000;

    /** A pull-up on I2C, or one inside a chip. */
    private static final double BUS_OHMS = 4_700;

    private static final double DIODE_VOLTS = 0.7;
    private static final double THRESHOLD_VOLTS = 1.3;
    private static final int ROUNDS = 50;

    private final Signals signals;
    private final int pulledUpInside;
    private final Practice faults;
    private final PinListener chips;
    private final Clock clock;
    private final List<Part> resistors;
    private final Map<Integer, Map<Part, Net>> farEnds = new HashMap<>();
    private int levels;

    PracticePads(BoardSpec board, Practice faults, PinListener chips, Clock clock) {
        this.signals = new Signals(board);
        this.pulledUpInside = Signals.PULLED_UP_ON_THE_PI
                | signals.openDrain()
                | signals.circuit().nets().stream()
                        .filter(net -> net.terminals().stream()
                                .anyMatch(end -> end.pin().role() == Pin.Role.PULLED_INPUT))
                        .mapToInt(Signals::pinOf)
                        .sum();
        this.faults = faults;
        this.chips = chips;
        this.clock = clock;
        this.resistors = signals.circuit().parts().stream()
                .filter(part -> part.ohms() > 0 && part.pins().size() == 2)
                .toList();
    }

    @Override
    public int levels() {
        return levels;
    }

    @Override
    public int outputs(int pins) {
        return 0;
    }

    @Override
    public Loan borrow(int pins) {
        return new Loan() {
            @Override
            public void set(int up, int driven) {
                levels = solve(pins, up, driven);
                chips.pinsChanged(clock.nanos(), pins, levels);
            }

            @Override
            public void close() {
                chips.pinsChanged(clock.nanos(), 0, 0);
            }
        };
    }

    /** Each net in turn takes the mean of its neighbours, weighted by conductance, until they settle. */
    private int solve(int pins, int up, int driven) {
        Map<Integer, Double> volts = new HashMap<>();
        for (int round = 0; round < ROUNDS; round++) {
            Signals.each(pins).forEach(pin -> {
                int net = (faults.pins("bridged") & pin) == 0 ? pin : faults.pins("bridged");
                volts.put(pin, fixed(net, pins, up, driven).orElseGet(() -> balance(net, up, volts)));
            });
        }
        return Signals.each(pins)
                .filter(pin -> volts.getOrDefault(pin, 0.0) > THRESHOLD_VOLTS)
                .sum();
    }

    /** A short beats a driver. A pin that is not on loan is a chip's output, which rests low. */
    private OptionalDouble fixed(int net, int pins, int up, int driven) {
        if ((net & (faults.pins("stuck-high") | faults.pins("stuck-low") | ~pins)) != 0) {
            return OptionalDouble.of((net & faults.pins("stuck-high")) == 0 ? 0 : PiHeader.VOLTS);
        }
        return (net & driven) == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of((net & driven & up) == 0 ? 0 : PiHeader.VOLTS);
    }

    private double balance(int net, int up, Map<Integer, Double> volts) {
        double siemens = Integer.bitCount(net) / PULL_OHMS + Integer.bitCount(net & pulledUpInside) / BUS_OHMS;
        double amps = PiHeader.VOLTS
                * (Integer.bitCount(net & up) / PULL_OHMS + Integer.bitCount(net & pulledUpInside) / BUS_OHMS);
        for (Map.Entry<Part, Net> far : farEnds(net).entrySet()) {
            int pin = Signals.pinOf(far.getValue());
            siemens += 1 / far.getKey().ohms();
            amps += (pin == 0 ? far.getValue().railVolts().orElse(DIODE_VOLTS) : volts.getOrDefault(pin, 0.0))
                    / far.getKey().ohms();
        }
        return amps / siemens;
    }

    /** Each resistor that has one end on these pins, and the net at its other end. */
    private Map<Part, Net> farEnds(int net) {
        return farEnds.computeIfAbsent(net, pins -> {
            Map<Part, Net> ends = new LinkedHashMap<>();
            for (Part resistor : resistors) {
                List<Net> far = resistor.pins().stream()
                        .flatMap(end -> resistor.netOf(end).stream())
                        .filter(end -> (Signals.pinOf(end) & pins) == 0)
                        .toList();
                if (far.size() == 1) {
                    ends.put(resistor, far.get(0));
                }
            }
            return ends;
        });
    }
}
