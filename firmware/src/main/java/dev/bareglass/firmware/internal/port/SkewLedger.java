package dev.bareglass.firmware.internal.port;

import dev.bareglass.firmware.internal.waveform.Write;
import dev.bareglass.hal.Clock;
import dev.bareglass.hal.PinGroup;

/**
 * Glass lines on a backend that moves one pin at a time. The pins keep to one order, so their usual lateness in one
 * half-cycle cancels that in the other. A stall between two of them does not: it holds a mixture of two steps, which
 * the player's accounts know nothing of. So each pin's charge is booked here, and what is left at the end of a cycle is
 * given back in the next, by holding back that pin's edges the other way.
 */
final class SkewLedger {
    /** The most that one edge is held back. */
    private static final long MOST_DELAY_NANOS = 2_000_000;
    /** A smaller debt is not worth moving a pin out of its turn. */
    private static final long LEAST_DELAY_NANOS = 100_000;
    /** Half a second at the full supply. Paying back more would hold up the exit. */
    private static final long MOST_OWED_NANOS = 1_000_000_000;

    /** Levels are in halves of the supply: a pin that is released rests in the middle. */
    private static final int RELEASED = 1;

    private static final int HIGH = 2;

    private final PinGroup pins;
    private final Clock clock;
    private final int[] levels = new int[Integer.SIZE];
    /** For each pin, level times nanoseconds, beyond what it would have had by moving at the start of each write. */
    private final long[] excess = new long[Integer.SIZE];

    /** The part of the excess that this cycle is still to repay. */
    private final long[] debt = new long[Integer.SIZE];

    private final long[] dueAt = new long[Integer.SIZE];

    /** The pins are low. */
    SkewLedger(PinGroup pins, Clock clock) {
        this.pins = pins;
        this.clock = clock;
    }

    void beginCycle() {
        System.arraycopy(excess, 0, debt, 0, excess.length);
    }

    /** Returns the moment at which, once the ledger is settled, all the pins will in effect have moved. */
    long write(Write.Pins write) {
        long began = clock.nanos();
        // Releases come first, so that two commons are not selected together.
        int heldBack = moveInTurn(write, write.released(), began) | moveInTurn(write, write.mask(), began);
        while (heldBack != 0) {
            int gpio = soonestDue(heldBack);
            clock.pause(Math.max(0, dueAt[gpio] - clock.nanos()));
            move(gpio, rise(write, gpio), began);
            heldBack &= ~(1 << gpio);
        }
        return began;
    }

    /** The worst pin's debt, as a time at the full supply. */
    long owedNanos() {
        long worst = 0;
        for (long owed : excess) {
            worst = Math.max(worst, Math.abs(owed) / HIGH);
        }
        return worst;
    }

    /** Returns the pins that have a debt to repay, and so must wait. */
    private int moveInTurn(Write.Pins write, int mask, long began) {
        int heldBack = 0;
        for (int rest = mask; rest != 0; rest &= rest - 1) {
            int gpio = Integer.numberOfTrailingZeros(rest);
            int rise = rise(write, gpio);
            long delay = rise == 0 ? 0 : Math.min(MOST_DELAY_NANOS, debt[gpio] / rise);
            if (delay >= LEAST_DELAY_NANOS) {
                debt[gpio] -= rise * delay;
                dueAt[gpio] = clock.nanos() + delay;
                heldBack |= 1 << gpio;
            } else if (rise != 0) {
                move(gpio, rise, began);
            }
        }
        return heldBack;
    }

    private int soonestDue(int among) {
        int soonest = Integer.numberOfTrailingZeros(among);
        for (int rest = among; rest != 0; rest &= rest - 1) {
            int gpio = Integer.numberOfTrailingZeros(rest);
            soonest = dueAt[gpio] - dueAt[soonest] < 0 ? gpio : soonest;
        }
        return soonest;
    }

    private void move(int gpio, int rise, long began) {
        long late = set(gpio, levels[gpio] + rise) - began;
        excess[gpio] = Math.max(-MOST_OWED_NANOS, Math.min(MOST_OWED_NANOS, excess[gpio] - rise * late));
    }

    private int rise(Write.Pins write, int gpio) {
        boolean released = ((write.released() >> gpio) & 1) != 0;
        return (released ? RELEASED : HIGH * ((write.levels() >> gpio) & 1)) - levels[gpio];
    }

    /**
     * Returns when the pin moved. A library that turns a line round by asking for it anew has the kernel start a thread
     * after the pin floats, and stop that thread before the pin is driven again; those are the waits in such calls.
     */
    private long set(int gpio, int level) {
        boolean wasReleased = levels[gpio] == RELEASED;
        levels[gpio] = level;
        long before = clock.nanos();
        if (level == RELEASED) {
            pins.release(1 << gpio);
            return before + pins.releaseDelayNanos();
        }
        pins.write(1 << gpio, level == HIGH ? -1 : 0);
        long after = clock.nanos();
        return wasReleased ? after : before + (after - before) / 2;
    }
}
