package dev.bareglass.rig.probe;

import dev.bareglass.boards.description.GlassSpec;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Which two electrodes each element lies between. Pins count from 1.
 *
 * @param commons each common's pins
 */
public record Pinout(List<List<Integer>> commons, SortedMap<String, Place> places) {
    /** {@code common} is a place in the list of commons. */
    public record Place(int pin, int common) {}

    /** A catalogue part with its pins dealt afresh. */
    public static Pinout scrambled(GlassSpec glass, int pins, long seed) {
        List<Integer> dealt =
                new ArrayList<>(IntStream.rangeClosed(1, pins).boxed().toList());
        Collections.shuffle(dealt, new Random(seed));
        List<List<Integer>> electrodes = glass.electrodes().stream()
                .map(electrode ->
                        electrode.pins().stream().map(pin -> dealt.get(pin - 1)).toList())
                .toList();
        SortedMap<String, Place> places = new TreeMap<>();
        glass.elements()
                .forEach(element -> places.put(
                        element.name(),
                        new Place(electrodes.get(element.segment()).get(0), element.common())));
        return new Pinout(electrodes.subList(0, glass.commons()), places);
    }

    /** Glass that has one common, on pin 1, and a nameless segment on every other pin: a way to drive any pattern. */
    public static Pinout anyPattern(int pins) {
        SortedMap<String, Place> places = new TreeMap<>();
        IntStream.rangeClosed(2, pins).forEach(pin -> places.put("P" + pin, new Place(pin, 0)));
        return new Pinout(List.of(List.of(1)), places);
    }

    /** Each line's pins, by the name that a board file gives it. */
    Map<String, List<Integer>> lines() {
        Map<String, List<Integer>> lines = new LinkedHashMap<>();
        IntStream.range(0, commons.size())
                .forEach(common -> lines.put(isStatic() ? "COM" : "COM" + (common + 1), commons.get(common)));
        if (isStatic()) {
            places.forEach((name, place) -> lines.put(name, List.of(place.pin())));
        } else {
            places.values().stream().map(Place::pin).sorted().forEach(pin -> lines.put("SEG" + pin, List.of(pin)));
        }
        return lines;
    }

    boolean isStatic() {
        return commons.size() == 1;
    }
}
