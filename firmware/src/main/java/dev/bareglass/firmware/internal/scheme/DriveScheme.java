package dev.bareglass.firmware.internal.scheme;

import java.util.BitSet;
import java.util.List;

/** Turns a picture into one cycle of electrode levels, in which every element's mean voltage is zero. */
public interface DriveScheme {
    /**
     * Every picture gives the same count and lengths of phases, so the player's accounts carry from one to the next.
     *
     * @param contrast the percentage of the cycle that is active
     */
    List<Phase> cycle(BitSet dark, long cycleNanos, int contrast);
}
