package dev.bareglass.sim.internal.circuit;

import dev.bareglass.boards.internal.spec.PiHeader;
import dev.bareglass.boards.internal.spec.WiringSpec;
import dev.bareglass.sim.internal.glass.Lines;

/** One of the Pi's pins as a chip sees it. Released, it rests where its power-on pull takes it. */
final class Signal {
    private static final long LONG_AGO = Long.MIN_VALUE / 2;

    final String name;
    private final int mask;
    private final boolean pullsUp;
    private boolean driven;
    private boolean high;
    private boolean changed;
    private long changedAt = LONG_AGO;
    private long changedBefore = LONG_AGO;
    private long changedTwiceBefore = LONG_AGO;
    private long now;

    Signal(WiringSpec wiring, String name) {
        this.name = name;
        this.mask = wiring.maskOf(name);
        this.pullsUp = mask != 0 && PiHeader.pullsUp(wiring.gpioOf(name));
        this.high = pullsUp;
    }

    void update(long nanos, int drivenPins, int highPins) {
        now = nanos;
        driven = (drivenPins & mask) != 0;
        changed = high != (driven ? (highPins & mask) != 0 : pullsUp);
        if (changed) {
            high = !high;
            changedTwiceBefore = changedBefore;
            changedBefore = changedAt;
            changedAt = nanos;
        }
    }

    boolean isHigh() {
        return high;
    }

    boolean isDriven() {
        return driven;
    }

    boolean changed() {
        return changed;
    }

    boolean rose() {
        return changed && high;
    }

    boolean fell() {
        return changed && !high;
    }

    long steadyNanos() {
        return now - changedAt;
    }

    long sinceRiseNanos() {
        return now - (high ? changedAt : changedBefore);
    }

    /** The length of the pulse that the last edge ended. */
    long pulseNanos() {
        return changedAt - changedBefore;
    }

    /** The time between the last edge and the one before it in the same direction. */
    long periodNanos() {
        return changedAt - changedTwiceBefore;
    }

    /** Puts the pin straight on a glass line. */
    void drive(Lines glass, int electrode, double volts) {
        if (driven) {
            glass.drive(electrode, high ? volts : 0);
        } else {
            glass.leaveFloating(electrode, high ? volts : 0);
        }
    }
}
