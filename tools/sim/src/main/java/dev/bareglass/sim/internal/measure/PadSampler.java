package dev.bareglass.sim.internal.measure;

import dev.bareglass.hal.Backend;
import dev.bareglass.hal.Clock;
import dev.bareglass.hal.internal.Pads;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/**
 * Real pads, read in a loop by a thread of its own, at ordinary priority. The player shares no lock with it, and never
 * waits for it. What it sees goes through a ring of fixed size to a second thread; if that is full, it stops looking.
 */
public final class PadSampler implements Sampler {
    private static final int CAPACITY = 1 << 16;
    private static final int WORDS = 3;
    private static final long WRITTEN = Long.MIN_VALUE;
    private static final int SAMPLES_A_NOTE = 256;
    private static final long DRAIN_NANOS = 10_000_000;

    /** Long enough for its loop to be compiled. */
    private static final Duration WARM_UP = Duration.ofMillis(50);

    private final Pads pads;
    private final Watched watched;
    private final WriteWatch backend;
    private final Clock clock;
    private final long[] ring = new long[WORDS * CAPACITY];
    private final AtomicLong put = new AtomicLong();
    private volatile long taken;
    private volatile long seenUntil;
    private volatile double periodNanos;
    private volatile boolean ended;
    private SampleTaker taker = (after, by, high, released, written) -> {};

    public PadSampler(Backend real, Pads pads, Watched watched) {
        this.pads = pads;
        this.watched = watched;
        this.backend = new WriteWatch(real);
        this.clock = real.clock();
        this.seenUntil = clock.nanos();
    }

    @Override
    public void handTo(SampleTaker next) {
        taker = next;
        start("bareglass-sampler", this::sample);
        start("bareglass-bench", () -> {
            while (!ended) {
                LockSupport.parkNanos(DRAIN_NANOS);
                drain();
            }
        });
        pass(WARM_UP);
    }

    private static void start(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        thread.start();
    }

    /**
     * The pads and the clock are read in turn. A change that this reading finds came after the last reading, which
     * itself may have been made at any time since the clock was read before it.
     */
    private void sample() {
        long last = clock.nanos();
        long beforeLast = last;
        long lastState = -1;
        long notedAt = last;
        long lapse = watched.finestNanos();
        for (int count = 1; !ended; count++) {
            int released = watched.releasable() == 0 ? 0 : watched.releasable() & ~pads.outputs(watched.releasable());
            long state = (long) released << Integer.SIZE | (pads.levels() & watched.pins() & ~released);
            long now = clock.nanos();
            long span = now - beforeLast;
            if (state != lastState || span >= SampleTaker.HELD_UP_NANOS || (span >= lapse && wasWritten(beforeLast))) {
                put(beforeLast, now, state | (wasWritten(beforeLast) ? WRITTEN : 0));
            }
            if (count % SAMPLES_A_NOTE == 0) {
                note(notedAt, now);
                notedAt = now;
                // If even its usual pace is too slow, every change says so, and only longer waits are news.
                lapse = spanNanos() < watched.finestNanos() ? watched.finestNanos() : spanNanos() * 5 / 4;
            }
            lastState = state;
            beforeLast = last;
            last = now;
        }
    }

    private boolean wasWritten(long since) {
        return watched.onDpi() || backend.movedSince(since);
    }

    /** The estimate creeps towards each batch's pace, so it settles at their median, which hold-ups do not sway. */
    private void note(long from, long now) {
        double period = (double) (now - from) / SAMPLES_A_NOTE;
        double usual = periodNanos;
        periodNanos = usual == 0 ? period : Math.max(usual / 1.05, Math.min(usual * 1.05, period));
        seenUntil = now;
    }

    private void put(long after, long by, long state) {
        long count = put.get();
        while (count - taken == CAPACITY && !ended) {
            LockSupport.parkNanos(DRAIN_NANOS);
        }
        int at = (int) (count % CAPACITY) * WORDS;
        ring[at] = after;
        ring[at + 1] = by;
        ring[at + 2] = state;
        put.lazySet(ended ? count : count + 1);
    }

    @Override
    public Backend backend() {
        return backend;
    }

    @Override
    public long pass(Duration duration) {
        long until = clock.nanos() + duration.toNanos();
        for (long left = duration.toNanos();
                left > 0 && !Thread.currentThread().isInterrupted();
                left = until - clock.nanos()) {
            LockSupport.parkNanos(left);
        }
        return drain();
    }

    private synchronized long drain() {
        long seen = seenUntil;
        long end = put.get();
        for (long next = taken; next < end; next++) {
            int at = (int) (next % CAPACITY) * WORDS;
            long state = ring[at + 2];
            taker.take(ring[at], ring[at + 1], (int) state, (int) ((state & ~WRITTEN) >> Integer.SIZE), state < 0);
        }
        taken = end;
        return seen;
    }

    /** It first waits to have seen the pads as they are now. */
    @Override
    public long end() {
        long now = clock.nanos();
        while (!ended && seenUntil - now < 0) {
            pass(Duration.ofMillis(1));
        }
        long seen = drain();
        ended = true;
        return seen;
    }

    @Override
    public double hz() {
        return periodNanos == 0 ? 0 : 1e9 / periodNanos;
    }

    @Override
    public long spanNanos() {
        return Math.round(2 * periodNanos);
    }
}
