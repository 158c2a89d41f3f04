package dev.bareglass.hal.diozero.internal;

/** Guards the pins that a group does not own: they may be another program's. */
final class Masks {
    private Masks() {}

    static void requireWithin(int mask, int allowed, String state) {
        if ((mask & ~allowed) != 0) {
            throw new IllegalArgumentException(
                    "GPIO " + Integer.numberOfTrailingZeros(mask & ~allowed) + " is not " + state);
        }
    }
}
