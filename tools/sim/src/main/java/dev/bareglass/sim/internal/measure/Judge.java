package dev.bareglass.sim.internal.measure;

import dev.bareglass.sim.internal.Rig;

/**
 * Gives a rig the samples that can be trusted. One rule decides: two samples that are further apart than the wiring's
 * finest timing may have missed something, if a pin was being moved or the sampler was held up. The rig is blind for
 * that time.
 */
final class Judge implements SampleTaker {
    private final Rig rig;
    private final int pins;
    private final long finestNanos;
    private final boolean onGlass;
    private boolean started;
    private boolean blind;
    private long seenAt;
    private int driven;
    private int high;

    Judge(Rig rig, int pins, long finestNanos, boolean onGlass) {
        this.rig = rig;
        this.pins = pins;
        this.finestNanos = finestNanos;
        this.onGlass = onGlass;
    }

    @Override
    public void take(long after, long by, int nowHigh, int released, boolean written) {
        int nowDriven = pins & ~released;
        boolean moved = nowHigh != high || nowDriven != driven;
        boolean lost = by - after >= finestNanos && (written || moved || (onGlass && by - after >= HELD_UP_NANOS));
        // In a burst that is too fast, there is no use in starting afresh at every sample.
        if (!lost || after - seenAt > HELD_UP_NANOS) {
            catchUp();
        }
        driven = nowDriven;
        high = nowHigh;
        seenAt = by;
        if (!started) {
            started = true;
            rig.begin(by, pins, driven, high, false);
            rig.sampled(by, by, driven, high);
        } else if (lost) {
            loseSight(after);
        } else if (moved) {
            rig.sampled(after, by, driven, high);
        }
    }

    void loseSight(long nanos) {
        if (!blind) {
            rig.loseSight(nanos);
        }
        blind = true;
    }

    /** Gives the rig the last levels that were seen, if it lacks them. */
    void catchUp() {
        if (blind) {
            rig.regainSight(seenAt, pins, driven, high);
        }
        blind = false;
    }
}
