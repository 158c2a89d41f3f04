package dev.bareglass.hal;

/**
 * Display hardware that loops a page of levels out on pins, with no CPU. It has two pages, so that the one that is on
 * the pins is never written. Bit n of a mask is BCM GPIO n. One thread at a time may call.
 */
public interface ScanOut extends AutoCloseable {
    /** The pins that it can move: GPIO 4 to 27. */
    int PINS = 0x0FFF_FFF0;

    /**
     * The timing of a frame, in pixels and lines. Each line ends in its blanking and so does the frame, and in blanking
     * every pin is low.
     */
    record Mode(int clockHz, int hactive, int hblank, int vactive, int vblank) {
        /** The pixels of a line, blanking included. */
        public int htotal() {
            return hactive + hblank;
        }

        /** The lines of a frame, blanking included. */
        public int vtotal() {
            return vactive + vblank;
        }

        /** How long a frame lasts. */
        public long frameNanos() {
            return Math.round(1e9 * htotal() * vtotal() / clockHz);
        }
    }

    /** Copies the pins' levels for each active pixel, line by line, to the page that is not on the pins. */
    void write(int[] levels);

    /**
     * Puts the page that was last written on the pins from the next frame on, and returns as that frame begins.
     *
     * @throws HardwareException if another program has taken the display
     */
    void flip();

    /** Whether the page that was last flipped to is still on the pins, as it was written. */
    boolean isIntact();

    /**
     * The levels on the pins at this moment.
     *
     * @throws HardwareException if the backend cannot read them
     */
    int levels();

    /** Gives the display back. Its page may go on looping, so flip to a safe one first. */
    @Override
    void close();
}
