package dev.bareglass.sim.internal.capture;

import dev.bareglass.sim.internal.Rig;

/** Takes a capture's levels to a rig, and tells it which of them are a pin's first. */
final class Feed {
    /** Over a century, and safely inside a long. */
    static final double MOST_NANOS = 4e18;

    private final Rig rig;
    private final boolean excerpt;
    private Sampling sampling = Sampling.exact();
    private int known;
    private int unknown;
    private boolean blind;
    private int fresh;
    private int driven;
    private int high;
    private boolean pending;
    private boolean edge;
    private boolean sawRelease;

    Feed(Rig rig, boolean excerpt) {
        this.rig = rig;
        this.excerpt = excerpt;
    }

    void sampled(Sampling how) {
        sampling = how;
        rig.resolveTo(how.resolution());
    }

    /**
     * {@code level} is as in a VCD file: 0, 1, z for released, or x for unknown, which counts as released. But while
     * all pins are x, as where --measure was held up, nothing is judged.
     */
    void set(int pins, char level) {
        edge |= (pins & known) != 0;
        sawRelease |= pins != 0 && (level == 'z' || level == 'Z');
        fresh |= level == 'x' || level == 'X' ? 0 : pins & ~known;
        driven = level == '0' || level == '1' ? driven | pins : driven & ~pins;
        high = level == '1' ? high | pins : high & ~pins;
        unknown = level == 'x' || level == 'X' ? unknown | pins : unknown & ~pins;
        pending = true;
    }

    boolean sawRelease() {
        return sawRelease;
    }

    /** All that was set since the last call happens together, at this time. */
    void happen(long nanos) {
        if (fresh != 0) {
            rig.begin(nanos, fresh, driven, high, excerpt);
        }
        if (edge && sampling.edgeAt(nanos)) {
            rig.resolveTo(sampling.resolution());
        }
        boolean wasBlind = blind;
        blind = known != 0 && (unknown & known) == known;
        if (blind) {
            rig.loseSight(nanos);
        } else if (wasBlind) {
            rig.regainSight(nanos, known, driven, high);
        } else if (pending) {
            rig.pinsChanged(nanos, driven, high);
        }
        known |= fresh;
        fresh = 0;
        pending = false;
        edge = false;
    }
}
