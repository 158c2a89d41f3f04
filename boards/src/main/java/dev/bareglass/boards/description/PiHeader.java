package dev.bareglass.boards.description;

import java.util.List;

/** Facts about the 40-pin header, by BCM number. */
public final class PiHeader {
    public static final int LAST_GPIO = 27;
    public static final double VOLTS = 3.3;

    /** As a mask, the pins that {@link #pullsUp}. */
    public static final int PULLED_UP = 0x1FF;

    private static final List<Integer> PINS = List.of(
            27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33, 8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18, 22, 37, 13);

    private static final List<Integer> I2C_DATA = List.of(0, 2, 4, 4, 8, 12, 22);

    public static final List<Spi> SPI =
            List.of(new Spi(0, 10, 11, 9, List.of(8, 7)), new Spi(1, 20, 21, 19, List.of(18)));

    /** An SPI controller's pins. The kernel holds them all, used or not. */
    public record Spi(int number, int data, int clock, int input, List<Integer> selects) {
        public boolean holds(int gpio) {
            return gpio == data || gpio == clock || gpio == input || selects.contains(gpio);
        }
    }

    private PiHeader() {}

    public static int pinOf(int gpio) {
        return PINS.get(gpio);
    }

    /**
     * The usual SDA of an I2C bus, whose SCL is the next GPIO. Buses 3 to 6 are a Pi 4's, and 2 a Pi 5's. Any other is
     * taken to be the kernel's bit-banged one.
     */
    public static int i2cData(int bus) {
        return bus < I2C_DATA.size() ? I2C_DATA.get(bus) : 23;
    }

    /** Whether a pin that nothing drives is pulled up, as from power-on. The others are pulled down. */
    public static boolean pullsUp(int gpio) {
        return gpio <= 8;
    }
}
