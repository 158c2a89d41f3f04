package dev.bareglass.firmware.internal.display;

import dev.bareglass.firmware.TestPattern;
import dev.bareglass.firmware.internal.scheme.Electrodes;
import java.util.BitSet;

/** The test patterns, for elements that lie in a grid. */
public final class Patterns {
    private Patterns() {}

    /** For every pattern but the count, which is text. */
    public static boolean isDark(TestPattern pattern, long step, int x, int y, int width, int height) {
        return switch (pattern) {
            case ALL -> true;
            case CHECKER -> (x + y + step) % 2 == 0;
            case WALK -> y * width + x == Math.floorMod(step, width * height);
            case NONE, COUNT -> false;
        };
    }

    /** The last digits of the step's number, with leading zeros. */
    public static String count(long step, int digits) {
        String padded = "0".repeat(digits) + Long.toUnsignedString(step);
        return padded.substring(padded.length() - digits);
    }

    /**
     * For correlation drive, in which a line has one clear element at most: the mark walks, and the checker is stripes.
     */
    public static BitSet marks(Electrodes glass, TestPattern pattern, long step) {
        BitSet dark = new BitSet();
        for (int index = 0; index < glass.elements().size(); index++) {
            Electrodes.Crossing element = glass.elements().get(index);
            dark.set(
                    index,
                    switch (pattern) {
                        case ALL -> true;
                        case NONE -> false;
                        case CHECKER ->
                            element.common()
                                    != Math.floorMod(element.segment() - glass.commons() + step, glass.commons());
                        case WALK ->
                            index != Math.floorMod(step, glass.elements().size());
                        case COUNT -> element.common() != Math.floorMod(step, glass.commons());
                    });
        }
        return dark;
    }
}
