package dev.bareglass.rig.probe;

import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.boards.description.GlassSpec;
import dev.bareglass.rig.probe.deduce.Deduction;
import dev.bareglass.rig.probe.deduce.Trial;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** What an unknown glass's pins are wired to. The defaults are for outputs that can each take any level. */
public interface Harness {
    /** The keys of a board file's [wiring] table, for glass with this many pins, and these on each of its lines. */
    String wiringTable(int pins, Map<String, List<Integer>> lines);

    /** How many pins it has, unless that is for the user to say. */
    default OptionalInt pins() {
        return OptionalInt.empty();
    }

    /** What its pins are called. */
    default String pinWord() {
        return "pins";
    }

    /** The number of its first pin, as its user counts. */
    default int firstPin() {
        return 1;
    }

    /** A board whose glass suits it, if the usual glass to practise on may not. */
    default Optional<BoardSpec> practiceBoard() {
        return Optional.empty();
    }

    /** A known glass, wired at random. */
    default Pinout scrambled(GlassSpec glass, int pins, long seed) {
        return Pinout.scrambled(glass, pins, seed);
    }

    /** How many things a trial divides. */
    default int trialPins(int pins) {
        return pins;
    }

    /** Glass on which segment Pn is pin n of a trial, against pin 1. */
    default Pinout anyPattern(int pins) {
        return Pinout.anyPattern(pins);
    }

    default Deduction deduce(int pins, List<Trial> trials) {
        return new Deduction(pins, trials);
    }

    default Verdict verdict(Deduction known) {
        return Verdict.of(known.commons(), known.elements());
    }

    /** The fewest commons that it takes in turn, either while it is probed or afterwards. */
    default int leastDuty(boolean asProbed) {
        return 1;
    }

    /** The keys of a board file's [drive] table, if a chip of its own makes the waveform. */
    default Optional<String> ownDrive(int duty, boolean asProbed) {
        return Optional.empty();
    }

    /** A name as a TOML key. */
    static String key(String name) {
        return name.matches("[\\w-]+") ? name : quoted(name);
    }

    /** A name as TOML text. */
    static String quoted(String name) {
        return "\"" + name.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
    }
}
