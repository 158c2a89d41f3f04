package dev.bareglass.rig.probe;

import dev.bareglass.boards.description.GlassSpec;
import dev.bareglass.rig.probe.deduce.Deduction;
import dev.bareglass.rig.probe.deduce.Lead;
import dev.bareglass.rig.probe.deduce.Place;
import dev.bareglass.rig.probe.deduce.Trial;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A controller's outputs. For the probe its commons are the first pins, and its segment outputs the rest. Each bit of
 * its memory can be darkened alone, as if it were a segment of static glass.
 */
public interface MemoryHarness extends Harness {
    int commons();

    int outputs();

    @Override
    default OptionalInt pins() {
        return OptionalInt.of(commons() + outputs());
    }

    @Override
    default String pinWord() {
        return "outputs";
    }

    @Override
    default int firstPin() {
        return 0;
    }

    @Override
    default Pinout scrambled(GlassSpec glass, int pins, long seed) {
        return Pinout.scrambled(glass, commons(), outputs(), seed);
    }

    @Override
    default int trialPins(int pins) {
        return bits() + 1;
    }

    /** A segment on every bit, numbered from 2 as a trial's pins are. */
    @Override
    default Pinout anyPattern(int pins) {
        SortedMap<String, Pinout.Crossing> elements = new TreeMap<>();
        IntStream.range(0, bits())
                .forEach(bit -> elements.put(
                        "P" + (bit + 2),
                        new Pinout.Crossing(
                                placeOf(bit).one().pins(), placeOf(bit).other().first())));
        return new Pinout(IntStream.rangeClosed(1, commons()).mapToObj(List::of).toList(), elements);
    }

    @Override
    default Deduction deduce(int pins, List<Trial> trials) {
        return Deduction.ofBits(bits(), trials);
    }

    @Override
    default Verdict verdict(Deduction known) {
        Map<Place, List<String>> places = new LinkedHashMap<>();
        known.elements()
                .forEach((place, names) -> places.put(placeOf(place.other().first() - 1), names));
        return Verdict.of(
                places.keySet().stream()
                        .map(Place::other)
                        .distinct()
                        .sorted(Comparator.comparing(Lead::first))
                        .toList(),
                places);
    }

    @Override
    default Optional<String> ownDrive(int duty, boolean asProbed) {
        return Optional.of(asProbed ? "duty = " + duty + "\n" : "resync_s = 10\n");
    }

    private int bits() {
        return commons() * outputs();
    }

    /** A bit's segment output and common, from 0. */
    private Place placeOf(int bit) {
        int output = commons() + bit / commons();
        return new Place(new Lead(output, output), new Lead(bit % commons(), bit % commons()));
    }
}
