package dev.bareglass.hal;

/** Claimed output pins. Bit n of a mask is BCM GPIO n. One thread at a time may call, and no call allocates. */
public interface PinGroup extends AutoCloseable {
    /**
     * Drives the pins of {@code mask} to {@code levels}, as nearly at once as the hardware allows, and returns when
     * they have moved.
     */
    void write(int mask, int levels);

    /** Lets the pins of {@code mask} float until they are next written. They must have been claimed as releasable. */
    void release(int mask);

    /** How long the last {@link #release} had to wait before its pins could float. The firmware repays that charge. */
    default long releaseDelayNanos() {
        return 0;
    }

    /** Whether the pins of one write move together. If not, the firmware writes glass lines singly, and times each. */
    default boolean movesTogether() {
        return true;
    }

    /** About how long a write to one pin takes, from which the firmware tells whether it will have time to sleep. */
    default long writeNanos() {
        return 0;
    }

    /** Gives the pins back. They may keep their levels, so leave them safe first. */
    @Override
    void close();
}
