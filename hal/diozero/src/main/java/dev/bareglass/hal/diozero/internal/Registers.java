package dev.bareglass.hal.diozero.internal;

import dev.bareglass.hal.internal.linux.PinFunctions;

/**
 * A GPIO block in memory. Each is given an MmapIntBuffer and not a plain IntBuffer, whose repeated stores the JIT
 * deletes.
 */
interface Registers extends PinFunctions {
    /** Whether these claimed pins do answer to these registers. */
    boolean reaches(int pins);

    void set(int pins);

    void clear(int pins);

    void setDriven(int pins, boolean driven);

    /** Makes the pins low outputs, whatever functions they have. */
    default void ground(int pins) {
        clear(pins);
        setDriven(pins, true);
    }

    /** The levels on the pins, whatever their functions. */
    int levels();

    /** Those of these pins that are plain outputs. */
    int outputs(int pins);

    /** Makes a pin a plain input, and returns what gives it its function and its pull back. */
    Runnable borrow(int gpio);

    void pull(int gpio, boolean up);

    /**
     * Reads a register that is never all ones. A read cannot overtake the writes before it, so they have then arrived.
     */
    int readBack();

    /** How long that takes. */
    long readNanos();
}
