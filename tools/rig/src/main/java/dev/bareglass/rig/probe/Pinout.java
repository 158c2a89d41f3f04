package dev.bareglass.rig.probe;

import dev.bareglass.boards.InputException;
import dev.bareglass.boards.description.Element;
import dev.bareglass.boards.description.GlassSpec;
import dev.bareglass.boards.description.Stroke;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which two electrodes each element lies between. Pins count from 1.
 *
 * @param commons each common's pins
 */
public record Pinout(List<List<Integer>> commons, SortedMap<String, Crossing> elements) {

    /** A segment line's pins, and a place in the list of commons. */
    public record Crossing(List<Integer> pins, int common) {}

    /** A known glass with its pins dealt afresh, and its strokes in our lettering. */
    public static Pinout scrambled(GlassSpec glass, int pins, long seed) {
        List<Integer> dealt = dealt(1, pins, new Random(seed));
        return of(
                glass,
                glass.electrodes().stream()
                        .map(electrode -> electrode.pins().stream()
                                .map(pin -> dealt.get(pin - 1))
                                .toList())
                        .toList());
    }

    /** The same, on a controller. */
    static Pinout scrambled(GlassSpec glass, int commons, int outputs, long seed) {
        int lines = glass.electrodes().size() - glass.commons();
        if (glass.commons() > commons || lines > outputs) {
            throw new InputException("the glass to practise on does not fit " + commons + " commons and " + outputs
                    + " outputs; choose another, or set drive.duty");
        }
        Random random = new Random(seed);
        return of(
                glass,
                Stream.concat(
                                dealt(1, commons, random).stream().limit(glass.commons()),
                                dealt(commons + 1, commons + outputs, random).stream()
                                        .limit(lines))
                        .map(List::of)
                        .toList());
    }

    private static List<Integer> dealt(int first, int last, Random random) {
        List<Integer> pins =
                new ArrayList<>(IntStream.rangeClosed(first, last).boxed().toList());
        Collections.shuffle(pins, random);
        return pins;
    }

    private static Pinout of(GlassSpec glass, List<List<Integer>> electrodes) {
        SortedMap<String, Crossing> elements = new TreeMap<>();
        glass.elements()
                .forEach(element -> elements.put(
                        ourName(element), new Crossing(electrodes.get(element.segment()), element.common())));
        return new Pinout(electrodes.subList(0, glass.commons()), elements);
    }

    private static String ourName(Element element) {
        return switch (element.shape()) {
            case STROKES -> element.digit() + element.letters();
            case POINT -> "DP" + element.digit();
            case COLON -> element.name().equals("COLON") ? "COLON" : "COLON" + element.digit();
            case MINUS, DOT, SYMBOL -> element.name();
        };
    }

    /** Glass that has one common, on pin 1, and a nameless segment on every other pin: a way to drive any pattern. */
    static Pinout anyPattern(int pins) {
        SortedMap<String, Crossing> elements = new TreeMap<>();
        IntStream.rangeClosed(2, pins).forEach(pin -> elements.put("P" + pin, new Crossing(List.of(pin), 0)));
        return new Pinout(List.of(List.of(1)), elements);
    }

    /** Each line's pins, by the name that a board file gives it. */
    Map<String, List<Integer>> lines() {
        Map<String, List<Integer>> lines = new LinkedHashMap<>();
        IntStream.range(0, commons.size())
                .forEach(common -> lines.put(isStatic() ? "COM" : "COM" + (common + 1), commons.get(common)));
        if (isStatic()) {
            elements.forEach((name, crossing) -> lines.put(name, crossing.pins()));
        } else {
            elements.values().stream()
                    .map(Crossing::pins)
                    .sorted(Comparator.comparing(pins -> pins.get(0)))
                    .forEach(pins -> lines.put("SEG" + pins.get(0), pins));
        }
        return lines;
    }

    /** The strokes of each digit's elements. A lone one, as in 24H, is no digit but a symbol. */
    SortedMap<Integer, List<Set<Stroke>>> digits() {
        SortedMap<Integer, List<Set<Stroke>>> digits = new TreeMap<>();
        elements.keySet().stream()
                .flatMap(name -> Strokes.parse(name).stream())
                .forEach(some -> digits.computeIfAbsent(some.digit(), any -> new ArrayList<>())
                        .add(some.strokes()));
        digits.values().removeIf(parts -> parts.size() == 1 && !Stroke.canStandAlone(parts.get(0)));
        return digits;
    }

    /** The names that a board file would take for part of a digit, and that are not. */
    List<String> oddSymbols() {
        Set<Integer> digits = digits().keySet();
        return elements.keySet().stream()
                .filter(name -> Strokes.parse(name)
                        .map(some -> !digits.contains(some.digit()))
                        .orElseGet(() -> name.matches("\\d+[A-Za-z][A-Za-z0-9]*")
                                || (name.matches("(DP|COLON)\\d{1,2}")
                                        && !digits.contains(Integer.valueOf(name.replaceAll("\\D", ""))))))
                .toList();
    }

    boolean isStatic() {
        return commons.size() == 1;
    }
}
