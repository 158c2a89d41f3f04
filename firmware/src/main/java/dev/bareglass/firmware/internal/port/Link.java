package dev.bareglass.firmware.internal.port;

/** A way to clock bytes into shift registers, which sample on the rising edge. */
public sealed interface Link {
    int hz();

    /** Half a clock period: long enough for any pulse or set-up time of a chip that can take this clock. */
    default long halfPeriodNanos() {
        return (long) Math.ceil(0.5e9 / hz());
    }

    /** The least time that sending takes. */
    default long nanosFor(int bytes) {
        return (2L * Byte.SIZE * bytes + 1) * halfPeriodNanos();
    }

    /** The Pi's SPI controller. */
    record Spi(int bus, int chipSelect, int hz) implements Link {}

    /** Any two pins, by BCM number. */
    record BitBang(int dataGpio, int clockGpio, int hz) implements Link {}
}
