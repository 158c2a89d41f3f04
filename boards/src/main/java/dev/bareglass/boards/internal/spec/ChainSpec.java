package dev.bareglass.boards.internal.spec;

import java.util.Map;
import java.util.Set;

/**
 * Shift registers in a row, on SER, SRCLK, RCLK and OE, and perhaps with RETURN from the last. Output 0 is the first of
 * the chip nearest the Pi.
 */
public record ChainSpec(
        Map<String, Integer> gpio,
        Set<Integer> tiedToCommon,
        Chip chip,
        int chips,
        LinkSpec link,
        Map<Integer, Integer> electrodeByOutput)
        implements WiringSpec {
    public static final String RETURN = "RETURN";

    @Override
    public Set<String> inputs() {
        return gpio.containsKey(RETURN) ? Set.of(RETURN) : Set.of();
    }

    /** The shift registers. */
    public enum Chip {
        HC595("74HC595"),
        HCT595("74HCT595"),
        CD4094("CD4094");

        private final String partNumber;

        Chip(String partNumber) {
            this.partNumber = partNumber;
        }

        public boolean enablesWhenHigh() {
            return this == CD4094;
        }

        @Override
        public String toString() {
            return partNumber;
        }
    }
}
