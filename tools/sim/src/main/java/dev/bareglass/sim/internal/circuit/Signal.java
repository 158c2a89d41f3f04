package dev.bareglass.sim.internal.circuit;

import dev.bareglass.boards.description.PiHeader;
import dev.bareglass.boards.description.WiringSpec;
import dev.bareglass.sim.internal.glass.GlassLines;

/** One of the Pi's pins as a chip sees it. Released, it rests where its power-on pull takes it. */
public final class Signal {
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

    public Signal(WiringSpec wiring, String name) {
        this(wiring, name, wiring.maskOf(name) != 0 && PiHeader.pullsUp(wiring.gpioOf(name)));
    }

    private Signal(WiringSpec wiring, String name, boolean pullsUp) {
        this.name = name;
        this.mask = wiring.maskOf(name);
        this.pullsUp = pullsUp;
        this.high = pullsUp;
    }

    /** One that its circuit pulls up, whichever way the Pi pulls. */
    public static Signal pulledUp(WiringSpec wiring, String name) {
        return new Signal(wiring, name, true);
    }

    /** Returns whether this signal is one of the sample's, and is driven in it. */
    public boolean begin(FirstSample first) {
        boolean seen = (first.pins() & first.driven() & mask) != 0;
        high = seen ? (first.high() & mask) != 0 : high;
        return seen;
    }

    public void update(long nanos, int drivenPins, int highPins) {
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

    public boolean isHigh() {
        return high;
    }

    public boolean isDriven() {
        return driven;
    }

    public boolean changed() {
        return changed;
    }

    public boolean rose() {
        return changed && high;
    }

    public boolean fell() {
        return changed && !high;
    }

    public long steadyNanos() {
        return now - changedAt;
    }

    public long sinceRiseNanos() {
        return now - (high ? changedAt : changedBefore);
    }

    /** The length of the pulse that the last edge ended. */
    public long pulseNanos() {
        return changedAt - changedBefore;
    }

    /** The time between the last edge and the one before it in the same direction. */
    long periodNanos() {
        return changedAt - changedTwiceBefore;
    }

    /** Puts the pin straight on a glass line. */
    public void drive(GlassLines glass, int electrode, double volts) {
        if (driven) {
            glass.drive(electrode, high ? volts : 0);
        } else {
            glass.leaveFloating(electrode, high ? volts : 0);
        }
    }
}
