package dev.bareglass.hal.internal.linux;

import dev.bareglass.hal.HardwareException;
import dev.bareglass.hal.PinGroup;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Pins written one system call at a time. They always move in the order of their numbers, whichever way they go, so
 * that the skew of one half-cycle cancels that of the other.
 */
public final class LinePins implements PinGroup {
    /** The kernel cannot tell two groups of one process apart, because they share their lines. */
    private static final AtomicInteger IN_USE = new AtomicInteger();

    private final Lines lines;
    private final int releasable;
    private int claimed;
    private int driven;
    private int high;

    private LinePins(Lines lines, int claimed, int releasable) {
        this.lines = lines;
        this.claimed = claimed;
        this.releasable = releasable;
    }

    public static LinePins claim(Lines lines, int pins, int high, int releasable) {
        int clash = IN_USE.getAndUpdate(used -> (used & pins) == 0 ? used | pins : used) & pins;
        if (clash != 0) {
            throw new HardwareException(
                    "GPIO " + Integer.numberOfTrailingZeros(clash) + " is already in use; close its display first");
        }
        LinePins group = new LinePins(lines, pins, releasable);
        try {
            // Only an input request can turn a pull off, and it stays off.
            for (int rest = releasable & pins; rest != 0; rest &= rest - 1) {
                lines.takeAsInput(Integer.numberOfTrailingZeros(rest));
            }
            // One by one, so that the first pin that another program holds ends the attempt.
            for (int rest = pins; rest != 0; rest &= rest - 1) {
                group.drive(Integer.numberOfTrailingZeros(rest), high);
            }
        } catch (RuntimeException e) {
            group.close();
            throw e;
        }
        return group;
    }

    @Override
    public void write(int mask, int levels) {
        Masks.requireWithin(mask, claimed, "claimed");
        RuntimeException failure = null;
        for (int rest = mask & (~driven | (high ^ levels)); rest != 0; rest &= rest - 1) {
            try {
                drive(Integer.numberOfTrailingZeros(rest), levels);
            } catch (RuntimeException e) {
                // One dead line must not keep the others from parking.
                failure = failure == null ? e : failure;
            }
        }
        if (failure != null) {
            throw failure;
        }
    }

    private void drive(int gpio, int levels) {
        int bit = 1 << gpio;
        if ((driven & bit) == 0) {
            lines.takeAsOutput(gpio, (levels >> gpio) & 1);
        } else {
            lines.set(gpio, (levels >> gpio) & 1);
        }
        driven |= bit;
        high = (high & ~bit) | (levels & bit);
    }

    @Override
    public void release(int mask) {
        Masks.requireWithin(mask, releasable & claimed, "releasable");
        for (int rest = mask & driven; rest != 0; rest &= rest - 1) {
            driven &= ~Integer.lowestOneBit(rest);
            lines.takeAsInput(Integer.numberOfTrailingZeros(rest));
        }
    }

    @Override
    public void close() {
        int pins = claimed;
        claimed = 0;
        for (int rest = pins; rest != 0; rest &= rest - 1) {
            lines.giveBack(Integer.numberOfTrailingZeros(rest));
        }
        IN_USE.updateAndGet(used -> used & ~pins);
    }
}
