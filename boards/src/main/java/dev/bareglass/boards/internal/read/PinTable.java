package dev.bareglass.boards.internal.read;

import dev.bareglass.boards.internal.spec.Electrode;
import dev.bareglass.boards.internal.spec.Element;
import dev.bareglass.boards.internal.spec.Shape;
import dev.bareglass.boards.internal.text.TextInput;
import dev.bareglass.boards.internal.toml.Section;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The [glass.pins] table, in which a segment's name says what it is. */
final class PinTable {
    private static final int MOST_PINS = 512;
    private static final Pattern STROKE = Pattern.compile("([1-9][0-9]?)([A-G]|BC)");
    private static final Pattern MARK = Pattern.compile("(DP|COLON)([1-9][0-9]?)");
    private static final Pattern SYMBOL = Pattern.compile("[A-Z%+][A-Z0-9%+/ _-]{0,15}");

    private final Section table;
    private final List<Electrode> electrodes = new ArrayList<>();
    private final List<Element> elements = new ArrayList<>();
    private final Map<Integer, String> nameByPin = new HashMap<>();

    PinTable(Section glass) {
        table = glass.table("pins");
        String common = table.keys().stream()
                .filter("COM"::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> table.fail("COM", "the glass has no common; add its pin as: COM = ..."));
        addElectrode(common, true);
        int lastDigit = table.keys().stream()
                .map(key -> STROKE.matcher(upper(key)))
                .filter(Matcher::matches)
                .mapToInt(stroke -> Integer.parseInt(stroke.group(1)))
                .max()
                .orElse(0);
        int colonAfter = glass.integer("colon_after", 1, Math.max(1, lastDigit), lastDigit / 2);
        for (String key : table.keys()) {
            if (!key.equals(common)) {
                addElement(key, colonAfter, addElectrode(key, false), 0);
            }
        }
        if (elements.isEmpty()) {
            throw table.fail(common, "the glass has no segments; add their pins, like: 1A = 35");
        }
        checkDigits();
    }

    List<Electrode> electrodes() {
        return List.copyOf(electrodes);
    }

    List<Element> elements() {
        return List.copyOf(elements);
    }

    private int addElectrode(String key, boolean common) {
        List<Integer> pins = table.integers(key, 1, MOST_PINS);
        for (int pin : pins) {
            String other = nameByPin.put(pin, key);
            if (other != null) {
                throw table.fail(
                        key,
                        "glass pin " + pin + " is used twice, by " + other + " and " + key + "; check the data sheet");
            }
        }
        electrodes.add(new Electrode(upper(key), pins, common));
        return electrodes.size() - 1;
    }

    private void addElement(String key, int colonAfter, int segment, int common) {
        String name = upper(key);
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
        } else if (name.matches("COM\\d*")) {
            throw table.fail(
                    key,
                    key
                            + " is a second common, and static glass has one; if both pins lead to it, write:"
                            + " COM = [1, 40]");
        } else if (SYMBOL.matcher(name).matches()) {
            shape = name.equals("MINUS") ? Shape.MINUS : Shape.SYMBOL;
        } else {
            throw table.fail(
                    key,
                    TextInput.quoted(key)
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
                        key + " is the same segment as " + other.name() + "; keep one, with a list if it has two pins");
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
            if (!shapes.equals(EnumSet.of(Shape.ONE)) && !shapes.equals(EnumSet.range(Shape.A, Shape.G))) {
                throw table.fail(
                        digit + "A",
                        "digit " + digit + " has the strokes " + shapes + "; give it all of " + digit + "A to " + digit
                                + "G, or only " + digit + "BC for a half digit");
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
