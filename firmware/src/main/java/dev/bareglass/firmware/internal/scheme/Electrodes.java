package dev.bareglass.firmware.internal.scheme;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * How a glass is connected. Electrodes are numbered commons first, and a picture is the set of dark elements.
 *
 * @param names of the electrodes
 * @param commons how many of them are commons
 * @param elements where each element lies
 */
public record Electrodes(List<String> names, int commons, List<Crossing> elements) {
    /** An element, which darkens with the voltage between two electrodes. */
    public record Crossing(String name, int segment, int common) {}

    public int count() {
        return names.size();
    }

    /** For each electrode, the commons on which its elements are in the set, as a mask. */
    long[] commonsWhere(IntPredicate included) {
        long[] masks = new long[count()];
        IntStream.range(0, elements.size())
                .filter(included)
                .mapToObj(elements::get)
                .forEach(element -> masks[element.segment()] |= 1L << element.common());
        return masks;
    }
}
