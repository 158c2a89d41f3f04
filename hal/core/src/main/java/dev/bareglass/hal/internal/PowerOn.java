package dev.bareglass.hal.internal;

/** How a Pi's pins are before any program has touched them. */
public final class PowerOn {
    private PowerOn() {}

    public static boolean pullsUp(int gpio) {
        return gpio <= 8;
    }
}
