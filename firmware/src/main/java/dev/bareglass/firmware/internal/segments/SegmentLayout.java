package dev.bareglass.firmware.internal.segments;

import dev.bareglass.firmware.CannotShowException;
import dev.bareglass.firmware.internal.font.SegmentFont;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;

/**
 * The wired elements of a segment glass, by their place in a picture.
 *
 * @param digits from the left
 * @param minus the sign to the left of the digits, if the glass has one
 * @param elementsByName every wired element
 */
public record SegmentLayout(List<Digit> digits, OptionalInt minus, Map<String, Integer> elementsByName) {
    /**
     * A digit, with the point and colon that follow it.
     *
     * @param strokes the elements in their font's order, or just one for a half digit
     * @param decoded whether a decoder drives it, so that its strokes cannot be shown singly
     */
    public record Digit(int number, List<Integer> strokes, OptionalInt point, OptionalInt colon, boolean decoded) {
        SegmentFont font() {
            return strokes.size() > 7 ? SegmentFont.FOURTEEN : SegmentFont.SEVEN;
        }

        boolean isHalf() {
            return strokes.size() == 1;
        }
    }

    /** The elements that these names stand for; a digit's number stands for all of its strokes. */
    BitSet named(String... names) {
        BitSet elements = new BitSet();
        for (String name : names) {
            List<Integer> found = find(plain(name));
            if (found.isEmpty()) {
                throw new CannotShowException("this board has no segment named \"" + name + "\"; it has "
                        + String.join(", ", elementsByName.keySet()));
            }
            found.forEach(elements::set);
        }
        return elements;
    }

    /** The least things that can be darkened alone, in the glass file's order. */
    List<List<Integer>> units() {
        return elementsByName.values().stream()
                .map(element -> digits.stream()
                        .filter(digit -> digit.decoded() && digit.strokes().contains(element))
                        .findFirst()
                        .map(Digit::strokes)
                        .orElse(List.of(element)))
                .distinct()
                .toList();
    }

    private List<Integer> find(String name) {
        for (Digit digit : digits) {
            if (String.valueOf(digit.number()).equals(name)) {
                return digit.strokes();
            }
        }
        return elementsByName.entrySet().stream()
                .filter(element -> plain(element.getKey()).equals(name))
                .map(Map.Entry::getValue)
                .toList();
    }

    private static String plain(String name) {
        return name.replaceAll("[ _-]", "").toUpperCase(Locale.ROOT);
    }
}
