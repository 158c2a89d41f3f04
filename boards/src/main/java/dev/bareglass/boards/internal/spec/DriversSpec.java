package dev.bareglass.boards.internal.spec;

import java.util.Map;
import java.util.Set;

/**
 * Segment and common drivers for a matrix, on D, CL1, CL2, FLM, M and VLCD.
 *
 * @param hd44100 whether they have the edges and limits of the HD44100 and KS0065
 */
public record DriversSpec(Map<String, Integer> gpio, String chip, boolean hd44100, LinkSpec link)
        implements WiringSpec {
    @Override
    public Set<Integer> tiedToCommon() {
        return Set.of();
    }
}
