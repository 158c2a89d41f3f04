package dev.bareglass.firmware.internal.waveform;

/** One thing to do to a port. In a mask, bit n is BCM GPIO n. */
public sealed interface Write {
    /** Lets go of the {@code released} pins, and drives those of the mask. */
    record Pins(int mask, int levels, int released) implements Write {
        public Pins(int mask, int levels) {
            this(mask, levels, 0);
        }

        public static Pins high(int mask) {
            return new Pins(mask, mask);
        }

        public static Pins low(int mask) {
            return new Pins(mask, 0);
        }

        public Pins inverse() {
            return new Pins(mask, mask & ~levels, released);
        }
    }

    /**
     * Clocks out the last {@code bits} of the bytes, high bit first; SPI sends the padding too. Nobody may change them.
     */
    @SuppressWarnings("ArrayRecordComponent") // The link needs an array, and the player cannot copy one.
    record Shift(byte[] bytes, int bits) implements Write {
        public Shift(byte[] bytes) {
            this(bytes, bytes.length * Byte.SIZE);
        }

        /** The bit that has {@code left} more after it. */
        public int bit(int left) {
            return (bytes[bytes.length - 1 - left / Byte.SIZE] >> (left % Byte.SIZE)) & 1;
        }
    }

    /** Reads the wire from the far end of the link, and fails unless it has this level. */
    record Expect(boolean high) implements Write {}

    /** Waits at least this long, for a chip's sake. */
    record Pause(long nanos) implements Write {}
}
