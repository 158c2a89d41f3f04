package dev.bareglass.boards.description;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A piece of glass. Electrodes and elements are referred to by their place in these lists.
 *
 * @param electrodes commons first
 * @param unusedPins those of segments that the file does not name, which are tied to the common
 */
public record GlassSpec(
        String description,
        List<Electrode> electrodes,
        List<Integer> unusedPins,
        List<Element> elements,
        Layout layout,
        Optics optics,
        Limits limits) {
    /** What the glass tolerates. The window is the longest glitch in each half-cycle that does not smear. */
    public record Limits(double minHz, double maxHz, long windowNanos) {
        public boolean allows(double hz) {
            return hz >= minHz && hz <= maxHz;
        }
    }

    public int pinCount() {
        return electrodes.stream()
                .flatMap(electrode -> electrode.pins().stream())
                .max(Integer::compare)
                .orElse(0);
    }

    public int commons() {
        return (int) electrodes.stream().filter(Electrode::common).count();
    }

    /** The numbers of the digits, from the left. */
    public List<Integer> digits() {
        return elements.stream()
                .filter(element -> element.shape().isStroke())
                .map(Element::digit)
                .distinct()
                .sorted()
                .toList();
    }

    public OptionalInt find(Shape shape, int digit) {
        return IntStream.range(0, elements.size())
                .filter(index -> elements.get(index).shape() == shape
                        && elements.get(index).digit() == digit)
                .findFirst();
    }

    /** A digit's elements, A first. A half digit has just one. */
    public List<Integer> strokes(int digit) {
        return Stream.of(Shape.values())
                .filter(Shape::isStroke)
                .flatMap(shape -> find(shape, digit).stream().boxed())
                .toList();
    }

    /** The segment electrodes of a digit's strokes. */
    public List<Integer> strokeElectrodes(int digit) {
        return strokes(digit).stream()
                .map(element -> elements.get(element).segment())
                .toList();
    }
}
