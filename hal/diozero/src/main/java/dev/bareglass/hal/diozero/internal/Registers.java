package dev.bareglass.hal.diozero.internal;

/**
 * A GPIO block in memory. Each is given an MmapIntBuffer and not a plain IntBuffer, whose repeated stores the JIT
 * deletes.
 */
interface Registers {
    /** Whether these claimed pins do answer to these registers. */
    boolean reaches(int pins);

    void set(int pins);

    void clear(int pins);

    void setDriven(int pins, boolean driven);
}
