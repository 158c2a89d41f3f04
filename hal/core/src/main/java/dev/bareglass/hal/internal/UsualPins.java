package dev.bareglass.hal.internal;

import java.util.List;

/** Where the overlays put the buses, unless they are told otherwise. */
public final class UsualPins {
    /** SDA of buses 0 to 6, as on a Pi 4, or for bus 2 a Pi 5. */
    private static final List<Integer> I2C_DATA = List.of(0, 2, 4, 4, 8, 12, 22);

    /** Any other is taken to be the kernel's bit-banged bus. */
    private static final int BIT_BANGED_DATA = 23;

    private UsualPins() {}

    /** SCL is the next pin. */
    public static int i2cData(int bus) {
        return bus < I2C_DATA.size() ? I2C_DATA.get(bus) : BIT_BANGED_DATA;
    }
}
