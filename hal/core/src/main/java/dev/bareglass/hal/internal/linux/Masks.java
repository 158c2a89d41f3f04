package dev.bareglass.hal.internal.linux;

/** Guards the pins that a group does not own: they may be another program's. */
public final class Masks {
    private Masks() {}

    public static void requireWithin(int mask, int allowed, String state) {
        if ((mask & ~allowed) != 0) {
            throw new IllegalArgumentException(
                    "GPIO " + Integer.numberOfTrailingZeros(mask & ~allowed) + " is not " + state);
        }
    }
}
