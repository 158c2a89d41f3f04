package dev.bareglass.sim.internal.circuit;

import dev.bareglass.boards.description.WiringSpec;
import java.util.BitSet;

/** What has gone wrong with a chain. A new one is sound. */
public final class ChainDamage {
    private final WiringSpec wiring;
    private final int chips;
    private final BitSet dead = new BitSet();
    private int cutPins;
    private int tappedChip;
    private long leastPeriodNanos;

    ChainDamage(WiringSpec wiring, int chips) {
        this.wiring = wiring;
        this.chips = chips;
        this.tappedChip = chips;
    }

    public void cut(String signal) {
        if (wiring.maskOf(signal) == 0) {
            throw new IllegalArgumentException("the board has no signal \"" + signal + "\"; it has "
                    + String.join(", ", wiring.gpio().keySet()));
        }
        cutPins |= wiring.maskOf(signal);
    }

    public void kill(int chip) {
        dead.set(existing(chip));
    }

    public void tap(int chip) {
        tappedChip = existing(chip);
    }

    public void limitClock(int hz) {
        if (hz <= 0) {
            throw new IllegalArgumentException("a clock limit must be above 0 Hz, not " + hz);
        }
        leastPeriodNanos = 1_000_000_000 / hz;
    }

    public int cutPins() {
        return cutPins;
    }

    /** The first dead chip from this one on, or -1. */
    int nextDead(int chip) {
        return dead.nextSetBit(chip);
    }

    int tappedChip() {
        return tappedChip;
    }

    long leastPeriodNanos() {
        return leastPeriodNanos;
    }

    private int existing(int chip) {
        if (chip < 1 || chip > chips) {
            throw new IllegalArgumentException("the chain has chips 1 to " + chips + ", not " + chip);
        }
        return chip;
    }
}
