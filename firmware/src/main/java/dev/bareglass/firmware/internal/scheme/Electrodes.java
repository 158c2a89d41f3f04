package dev.bareglass.firmware.internal.scheme;

import java.util.List;

/**
 * How a glass is connected. Electrodes are numbered commons first, and a picture is the set of dark elements.
 *
 * @param names of the electrodes
 * @param commons how many of them are commons
 * @param elements where each element lies
 */
public record Electrodes(List<String> names, int commons, List<Crossing> elements) {
    /** An element, which darkens with the voltage between two electrodes. */
    public record Crossing(int segment, int common) {}

    public int count() {
        return names.size();
    }
}
