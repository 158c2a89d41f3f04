package dev.bareglass.firmware.internal.display;

import dev.bareglass.firmware.TestPattern;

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
}
