package dev.bareglass.boards.internal.read;

import dev.bareglass.boards.description.Electrode;
import dev.bareglass.boards.description.Element;
import dev.bareglass.boards.description.Shape;
import dev.bareglass.boards.internal.text.TextInput;
import dev.bareglass.boards.internal.toml.Section;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The [glass.pins] and [glass.lines] tables, in which a segment's name says what it is. */
final class PinTable {
    static final int MOST_PINS = 512;
    private static final int MOST_COMMONS = 4;
    private static final Pattern STROKE = Pattern.compile("([1-9][0-9]?)([A-HJ-N]|G1|G2|BC)");
    private static final Pattern MARK = Pattern.compile("(DP|COLON)([1-9][0-9]?)");
    private static final Pattern SYMBOL = Pattern.compile("[A-Z%+][A-Z0-9%+/ _-]{0,15}");

    private static final List<Set<Shape>> DIGITS = List.of(
            EnumSet.of(Shape.ONE),
            EnumSet.range(Shape.A, Shape.G),
            EnumSet.range(Shape.A, Shape.N).stream()
                    .filter(shape -> shape != Shape.G)
                    .collect(Collectors.toSet()));

    /** Where the segments are named. */
    private final Section table;

    private final List<Electrode> electrodes = new ArrayList<>();
    private final List<Element> elements = new ArrayList<>();
    private final Map<Integer, String> nameByPin = new HashMap<>();

    PinTable(Section glass) {
        Section pins = glass.table("pins");
        table = glass.has("lines") ? glass.table("lines") : pins;
        List<String> commons = commons(pins, glass.has("lines"));
        commons.forEach(common -> addElectrode(pins, common, true));
        Map<String, List<String>> namesByLine = new LinkedHashMap<>();
        pins.keys().stream()
                .filter(key -> !commons.contains(key))
                .forEach(key -> namesByLine.put(key, glass.has("lines") ? line(key, commons.size()) : List.of(key)));
        if (glass.has("lines")) {
            table.allow(namesByLine.keySet());
        }

        int lastDigit = namesByLine.values().stream()
                .flatMap(List::stream)
                .map(name -> STROKE.matcher(upper(name)))
                .filter(Matcher::matches)
                .mapToInt(stroke -> Integer.parseInt(stroke.group(1)))
                .max()
                .orElse(0);
        int colonAfter = glass.integer("colon_after", 1, Math.max(1, lastDigit), lastDigit / 2);
        namesByLine.forEach((key, names) -> {
            int segment = addElectrode(pins, key, false);
            IntStream.range(0, names.size())
                    .filter(common -> !names.get(common).isBlank())
                    .forEach(common -> addElement(key, upper(names.get(common)), colonAfter, segment, common));
        });
        if (elements.isEmpty()) {
            throw pins.fail(commons.get(0), "the glass has no segments; add their pins, like: 1A = 35");
        }
        checkDigits();
    }

    /** COM alone, or COM1, COM2 and so on if there is a [glass.lines] table. */
    private static List<String> commons(Section pins, boolean multiplexed) {
        List<String> commons = pins.keys().stream()
                .filter(key -> key.matches("(?i)COM\\d*"))
                .sorted(String.CASE_INSENSITIVE_ORDER)
                .toList();
        List<String> expected = multiplexed
                ? IntStream.rangeClosed(1, Math.max(2, Math.min(MOST_COMMONS, commons.size())))
                        .mapToObj(number -> "COM" + number)
                        .toList()
                : List.of("COM");
        if (!commons.stream().map(PinTable::upper).toList().equals(expected)) {
            throw pins.fail(
                    commons.isEmpty() ? "COM" : commons.get(commons.size() - 1),
                    "static glass needs the one common COM, with a list if it has two pins;"
                            + " multiplexed glass needs COM1, COM2 and so on up to COM" + MOST_COMMONS
                            + ", and a [glass.lines] table");
        }
        return commons;
    }

    private List<String> line(String key, int commons) {
        List<String> names = table.names(key);
        if (names.size() != commons) {
            throw table.fail(
                    key,
                    key + " needs a list of " + commons
                            + " names under [glass.lines], one for each common, with \"\" where it meets none");
        }
        return names;
    }

    List<Electrode> electrodes() {
        return List.copyOf(electrodes);
    }

    List<Element> elements() {
        return List.copyOf(elements);
    }

    private int addElectrode(Section pinTable, String key, boolean common) {
        if (!key.matches("[!-~][ -~]{0,15}")) {
            throw pinTable.fail(
                    key, TextInput.quoted(key) + " is no name for a line; use up to 16 plain letters and digits");
        }
        List<Integer> pins = pinTable.integers(key, 1, MOST_PINS);
        for (int pin : pins) {
            String other = nameByPin.put(pin, key);
            if (other != null) {
                throw pinTable.fail(
                        key,
                        "glass pin " + pin + " is used twice, by " + other + " and " + key + "; check the data sheet");
            }
        }
        electrodes.add(new Electrode(upper(key), pins, common));
        return electrodes.size() - 1;
    }

    private void addElement(String key, String name, int colonAfter, int segment, int common) {
        Matcher stroke = STROKE.matcher(name);
        Matcher mark = MARK.matcher(name);
        Shape shape;
        int digit = 0;
        if (stroke.matches()) {
            shape = stroke.group(2).equals("BC") ? Shape.ONE : Shape.valueOf(stroke.group(2));
            digit = Integer.parseInt(stroke.group(1));
        } else if (mark.matches()) {
            shape = mark.group(1).equals("DP") ? Shape.POINT : Shape.COLON;
            digit = Integer.parseInt(mark.group(2));
        } else if (name.equals("COLON")) {
            shape = Shape.COLON;
            digit = colonAfter;
        } else if (SYMBOL.matcher(name).matches()) {
            shape = name.equals("MINUS") ? Shape.MINUS : Shape.SYMBOL;
        } else {
            throw table.fail(
                    key,
                    TextInput.quoted(name)
                            + " is no segment name; use 1A to 1G, 1BC for a half digit, DP1, COLON, MINUS,"
                            + " or a symbol's name of up to 16 plain letters and digits");
        }
        add(key, new Element(name, shape, digit, segment, common));
    }

    private void add(String key, Element element) {
        for (Element other : elements) {
            boolean samePlace = other.shape() == element.shape()
                    && other.digit() == element.digit()
                    && element.shape() != Shape.SYMBOL;
            if (samePlace || Coverage.plain(other.name()).equals(Coverage.plain(element.name()))) {
                throw table.fail(
                        key,
                        element.name() + " is the same segment as " + other.name()
                                + "; keep one, with a list if it has two pins");
            }
        }
        elements.add(element);
    }

    private void checkDigits() {
        Map<Integer, Set<Shape>> strokes = new TreeMap<>();
        elements.stream()
                .filter(element -> element.shape().isStroke())
                .forEach(element -> strokes.computeIfAbsent(element.digit(), digit -> EnumSet.noneOf(Shape.class))
                        .add(element.shape()));
        strokes.forEach((digit, shapes) -> {
            if (!DIGITS.contains(shapes)) {
                throw table.fail(
                        digit + "A",
                        "digit " + digit + " has the strokes " + shapes + "; give it all of " + digit + "A to " + digit
                                + "G, or fourteen with G1, G2, H and J to N in place of G, or only " + digit
                                + "BC for a half digit");
            }
        });
        for (Element element : elements) {
            if (element.digit() > 0 && !strokes.containsKey(element.digit())) {
                throw table.fail(
                        element.name(),
                        element.name() + " follows digit " + element.digit()
                                + ", which the glass does not have; renumber it");
            }
        }
    }

    private static String upper(String key) {
        return key.toUpperCase(Locale.ROOT);
    }
}
