package dev.bareglass.firmware.internal.waveform;

/** One thing to do to a port. In a mask, bit n is BCM GPIO n. */
public sealed interface Write {
    /** Drives the pins of the mask. */
    record Pins(int mask, int levels) implements Write {
        public static Pins high(int mask) {
            return new Pins(mask, mask);
        }

        public static Pins low(int mask) {
            return new Pins(mask, 0);
        }
    }

    /** Clocks bytes out of the serial link, high bit first. Nobody may change them. */
    @SuppressWarnings("ArrayRecordComponent") // The link needs an array, and the player cannot copy one.
    record Shift(byte[] bytes) implements Write {}

    /** Waits at least this long, for a chip's sake. */
    record Pause(long nanos) implements Write {}
}
