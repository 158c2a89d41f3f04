package dev.bareglass.rig.selftest;

import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.boards.description.GlassSpec;
import dev.bareglass.boards.description.PiHeader;
import dev.bareglass.hal.Backend;
import dev.bareglass.hal.Clock;
import dev.bareglass.hal.internal.Pads;
import dev.bareglass.rig.doctor.Finding;
import dev.bareglass.sim.internal.measure.Watched;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Finds signals that are stuck or bridged, without harming them. The weak pulls come first, and a pin that they show to
 * be held is never driven against that. Then one pin at a time is driven with the others pulled the other way, so a
 * bridge has nothing to fight. Each state lasts under a millisecond and is followed by its opposite, so glass on the
 * pins is safe.
 */
final class WiringTrial {
    private static final String CHECK = "wiring";

    /** Six time constants of the weakest pull, which is 73 kΩ. */
    private static final double SETTLING_NANOS_A_PICOFARAD = 440;

    /** A long wire, and some chips' inputs. */
    private static final double WIRE_PICOFARADS = 100;

    /** A driven pin follows at once, so one that does not is let go after this. */
    private static final long GLANCE_NANOS = 5_000;

    private final Signals signals;
    private final int pins;
    private final Pads pads;
    private final Pads.Loan loan;
    private final Clock clock;
    private final long settlingNanos;
    private final int guards;
    private final int openDrain;
    private final Map<Integer, Integer> joined = new TreeMap<>();
    private final Map<Integer, Integer> movedBy = new TreeMap<>();
    private final Set<Integer> bridges = new TreeSet<>();
    private int restingLow;
    private int restingHigh;
    private int stuckHigh;
    private int stuckLow;

    private WiringTrial(Signals signals, int pins, Pads pads, Pads.Loan loan, Clock clock, GlassSpec glass) {
        this.signals = signals;
        this.pins = pins;
        this.pads = pads;
        this.loan = loan;
        this.clock = clock;
        double common = signals.onGlass() == 0
                ? 0
                : glass.optics().picofarads() * glass.elements().size() / glass.commons();
        this.settlingNanos = Math.round(SETTLING_NANOS_A_PICOFARAD * (WIRE_PICOFARADS + common));
        this.guards = signals.guards();
        this.openDrain = signals.openDrain();
        Signals.each(pins).forEach(pin -> joined.put(pin, signals.joinedTo(pin)));
    }

    static List<Finding> run(BoardSpec board, Signals signals, Pads pads, Backend backend) {
        int pins = Watched.of(board).pins();
        int plain = pins & ~signals.held();
        WiringTrial trial;
        boolean pullsWork;
        try (Claims claims = new Claims(board, backend);
                Pads.Loan loan = claims.borrow(pads, pins)) {
            trial = new WiringTrial(signals, pins, pads, loan, backend.clock(), board.glass());
            pullsWork = trial.tryPulls(plain);
            Signals.each(pins).forEach(trial::tryDriving);
            trial.findBridges();
        }
        return trial.findings(pullsWork);
    }

    /** Returns false if no pin at all follows its pull: then the pulls are at fault, and not the wiring. */
    private boolean tryPulls(int plain) {
        int high = settled(0, 0) & plain;
        int low = ~settled(pins, 0) & (plain | openDrain);
        restingHigh = settled(resting(true), 0);
        restingLow = settled(resting(false), 0);
        boolean work = Integer.bitCount(plain) < 2 || ((high | low) & plain) != plain;
        stuckHigh = work ? high : 0;
        stuckLow = work ? low : 0;
        return work;
    }

    private void tryDriving(int pin) {
        int moved = 0;
        if (((stuckLow | openDrain) & pin) == 0) {
            moved |= drive(pin, true);
        }
        if ((stuckHigh & pin) == 0) {
            // Pins in a resistor network lie between the levels when they are pulled up.
            moved |= drive(pin, false) & ~network();
        }
        movedBy.put(pin, moved);
    }

    /** Returns the other pins that went the same way. */
    private int drive(int pin, boolean high) {
        int others = resting(!high);
        int before = high ? restingLow : restingHigh;
        int wanted = high ? pins : 0;
        loan.set((others & ~pin) | (wanted & pin), pin);
        clock.pause(GLANCE_NANOS);
        int after = pads.levels();
        if (((after ^ wanted) & pin) == 0) {
            clock.pause(settlingNanos);
            after = pads.levels();
        } else if (high) {
            stuckLow |= pin;
        } else {
            stuckHigh |= pin;
        }
        loan.set(others, 0);
        return (after ^ before) & ~(after ^ wanted) & pins & ~pin;
    }

    /** A pin in a resistor network is moved by its neighbours too, so it counts only if it moves the other in turn. */
    private void findBridges() {
        int network = network();
        movedBy.forEach((pin, moved) -> Signals.each(moved & ~joined.getOrDefault(pin, 0))
                .filter(other -> (other & network) == 0 || (movedBy.getOrDefault(other, 0) & pin) != 0)
                .forEach(other -> bridges.add(pin | other)));
        if (bridges.isEmpty() && (stuckHigh | stuckLow) == 0) {
            joined.forEach(this::tryResistorsOf);
        }
    }

    /** Such as BIAS, with one to each common. With all commons but one high it is high too, unless it is bridged. */
    private void tryResistorsOf(int hub, int spokes) {
        Signals.each(Integer.bitCount(spokes) > 1 ? spokes : 0).forEach(spoke -> {
            if ((settled(pins & ~spoke, spokes) & hub) == 0) {
                bridges.add(hub | spoke);
            }
            settled(spoke, spokes);
        });
    }

    private int network() {
        return joined.values().stream().reduce(0, (a, b) -> a | b);
    }

    /** All pins one way, but for those that must keep their pull from power-on for the glass to stay off. */
    private int resting(boolean up) {
        return (up ? pins & ~guards : 0) | (guards & PiHeader.PULLED_UP);
    }

    private int settled(int up, int driven) {
        loan.set(up, driven);
        clock.pause(settlingNanos);
        return pads.levels();
    }

    private List<Finding> findings(boolean pullsWork) {
        int bridged = bridges.stream().reduce(0, (a, b) -> a | b);
        List<Finding> findings = new ArrayList<>();
        bridges.forEach(pair -> findings.add(new Finding(
                CHECK,
                Finding.Verdict.FAIL,
                signals.name(pair) + " move together",
                "look for a solder bridge, or two wires that touch")));
        Signals.each(stuckLow & ~bridged).forEach(pin -> findings.add(stuck(pin, "low", "ground")));
        Signals.each(stuckHigh & ~bridged).forEach(pin -> findings.add(stuck(pin, "high", "a supply")));
        if (findings.isEmpty()) {
            findings.add(
                    pullsWork
                            ? Finding.ok(
                                    CHECK,
                                    "each of " + Integer.bitCount(pins)
                                            + " signals follows, and no other moves with it")
                            : SelfTest.notJudged(
                                    CHECK,
                                    "each signal follows when it is driven, but none follows its pull,"
                                            + " so shorts were not looked for",
                                    "check the wires by eye, or with a meter"));
        }
        return findings;
    }

    private Finding stuck(int pin, String level, String rail) {
        return new Finding(
                CHECK,
                Finding.Verdict.FAIL,
                signals.name(pin) + " is stuck " + level,
                "look for a short to " + rail
                        + ", a wire on the wrong pin, or a resistor that bareglass wiring does not list");
    }
}
