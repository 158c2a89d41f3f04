package dev.bareglass.sim.internal;

import dev.bareglass.hal.Backend;
import dev.bareglass.hal.mock.VirtualClock;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/**
 * Virtual time that keeps to the wall clock, so that the picture is as steady on a busy PC as on a quiet one. It passes
 * only when someone asks. Time that cannot be simulated within a budget is left out, so the glass then runs slow.
 */
public final class WallPace implements Pace {
    private static final long SLICE_NANOS = 20_000_000;
    private static final long LOOKING_BUDGET_NANOS = 250_000_000;

    /** With nobody looking, the bench takes one part in this of a core. */
    private static final int IDLE_RATIO = 50;

    /** It is also the lock, since its tasks are ticked under it. */
    private final VirtualClock clock = new VirtualClock();

    private final VirtualPace bench;
    private long origin = System.nanoTime();
    private long idleCredit;
    private long idledAt = origin;

    public WallPace(Rig rig) {
        this.bench = new VirtualPace(clock, rig);
    }

    @Override
    public Backend backend() {
        return bench.backend();
    }

    /** The whole of {@code duration} passes on the bench, however long that takes. */
    @Override
    public long pass(Duration duration) {
        long until = catchUp(LOOKING_BUDGET_NANOS) + duration.toNanos();
        if (duration.isZero()) {
            return until;
        }
        try {
            TimeUnit.NANOSECONDS.sleep(duration.toNanos());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        synchronized (clock) {
            return bench.pass(Duration.ofNanos(Math.max(0, until - clock.nanos())));
        }
    }

    /** Makes a change at the present time, and lets no other thread move time on meanwhile. */
    public void during(Runnable change) {
        synchronized (clock) {
            catchUp(LOOKING_BUDGET_NANOS);
            change.run();
        }
    }

    /** Keeps up as far as that is cheap. Work that overruns its budget is taken from the next. */
    public void idle() {
        synchronized (clock) {
            long began = System.nanoTime();
            idleCredit = Math.min(0, idleCredit) + (began - idledAt) / IDLE_RATIO;
            idledAt = began;
            catchUp(idleCredit);
            idleCredit -= System.nanoTime() - began;
        }
    }

    private long catchUp(long budgetNanos) {
        synchronized (clock) {
            long began = System.nanoTime();
            long due = began - origin;
            while (clock.nanos() < due && System.nanoTime() - began < budgetNanos) {
                bench.pass(Duration.ofNanos(Math.min(SLICE_NANOS, due - clock.nanos())));
            }
            // A write to a chip takes virtual time and no real time, so the bench may also be ahead.
            origin += due - clock.nanos();
            return bench.end();
        }
    }

    @Override
    public long end() {
        synchronized (clock) {
            return bench.end();
        }
    }
}
