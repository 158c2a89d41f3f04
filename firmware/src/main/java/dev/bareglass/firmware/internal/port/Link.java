package dev.bareglass.firmware.internal.port;

/** A way to clock bits into shift registers. The clock rests low. */
public sealed interface Link {
    int hz();

    /** Whether the chips sample as the clock falls (SPI mode 1), and not as it rises (mode 0). */
    boolean samplesOnFall();

    /** How many clocks it takes to send this many bits. */
    int clocksFor(int bits);

    /** Half a clock period: long enough for any pulse or set-up time of a chip that can take this clock. */
    default long halfPeriodNanos() {
        return (long) Math.ceil(0.5e9 / hz());
    }

    /** The least time that sending takes. */
    default long nanosFor(int bits) {
        return (2L * clocksFor(bits) + 1) * halfPeriodNanos();
    }

    /** The Pi's SPI controller, which sends whole bytes. */
    record Spi(int bus, int hz, boolean samplesOnFall) implements Link {
        @Override
        public int clocksFor(int bits) {
            return (bits + Byte.SIZE - 1) / Byte.SIZE * Byte.SIZE;
        }
    }

    /**
     * Any two pins, by BCM number.
     *
     * @param mostHz the fastest that it may run while it catches up after a late edge
     */
    record BitBang(int dataGpio, int clockGpio, int hz, int mostHz, boolean samplesOnFall) implements Link {
        @Override
        public int clocksFor(int bits) {
            return bits;
        }

        public int pins() {
            return 1 << dataGpio | 1 << clockGpio;
        }

        /** The shortest pause between two edges, while it catches up. */
        public long leastHalfPeriodNanos() {
            return (long) Math.ceil(0.5e9 / mostHz);
        }
    }
}
