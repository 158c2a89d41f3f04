package dev.bareglass.sim.internal.circuit;

import java.util.Random;

/** Stages that wake up at random. Stage 0 holds the newest bit. */
public final class ShiftRegister {
    /** A ring, so that a shift takes the same time however long the chain is. */
    private final boolean[] ring;

    private int newest;

    public ShiftRegister(int stages, Random powerUp) {
        ring = new boolean[stages];
        for (int stage = 0; stage < stages; stage++) {
            ring[stage] = powerUp.nextBoolean();
        }
    }

    public void shiftIn(boolean bit) {
        newest = (newest == 0 ? ring.length : newest) - 1;
        ring[newest] = bit;
    }

    boolean get(int stage) {
        return ring[(newest + stage) % ring.length];
    }

    void clear(int stage) {
        ring[(newest + stage) % ring.length] = false;
    }

    public void copyTo(boolean[] latches) {
        System.arraycopy(ring, newest, latches, 0, ring.length - newest);
        System.arraycopy(ring, 0, latches, ring.length - newest, newest);
    }
}
