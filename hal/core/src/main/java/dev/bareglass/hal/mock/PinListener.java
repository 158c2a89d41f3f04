package dev.bareglass.hal.mock;

/** Receives the pins' state after each change, in order of time. Bit n of a mask is BCM GPIO n. */
@FunctionalInterface
public interface PinListener {
    /** For pins that nobody watches. A mock that has it saves itself the work of scanning frames out. */
    PinListener NONE = (nanos, driven, high) -> {};

    /**
     * Called on the thread that wrote, so on the real clock it must be quick.
     *
     * @param driven the pins that are outputs; the others are released
     * @param high those of them that are high
     */
    void pinsChanged(long nanos, int driven, int high);
}
