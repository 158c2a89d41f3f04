package dev.bareglass.sim.internal.measure;

import dev.bareglass.boards.description.PiHeader;
import dev.bareglass.hal.Backend;
import dev.bareglass.hal.mock.PinListener;
import dev.bareglass.sim.internal.Pace;
import java.time.Duration;
import java.util.OptionalLong;
import java.util.Random;

/**
 * The samples that a Pi would take of the mock's pins, worked out from their edges. As there, each spans two periods.
 */
public final class MockSampler implements Sampler, PinListener {
    private static final long LONGEST_GAP_NANOS = 10_000_000;
    private static final long MEAN_NANOS_BETWEEN_GAPS = 500_000_000;

    /** One sample every so often. With a seed, it is also held up about twice a second, for up to 10 ms. */
    public record Habits(long periodNanos, OptionalLong gapSeed) {
        public static final Habits QUICK = new Habits(50, OptionalLong.empty());
    }

    private final Pace pace;
    private final Watched watched;
    private final Habits habits;
    private final Random gaps;
    private SampleTaker taker = (after, by, high, released, written) -> {};
    private long last;
    private long next;
    private long gapAt;
    private int high;
    private int released;
    private boolean moved;

    /** The caller sends it the edges of the pins that {@code pace} has. */
    public MockSampler(Pace pace, Watched watched, Habits habits) {
        this.pace = pace;
        this.watched = watched;
        this.habits = habits;
        this.gaps = new Random(habits.gapSeed().orElse(0));
    }

    @Override
    public synchronized void handTo(SampleTaker samples) {
        taker = samples;
        last = pace.backend().clock().nanos() - 1;
        next = last + habits.periodNanos();
        planGap();
        set(0, 0);
        taker.take(last, last, high, released, false);
    }

    @Override
    public synchronized void pinsChanged(long nanos, int driven, int nowHigh) {
        sampleBefore(nanos);
        set(driven, nowHigh);
        moved = true;
    }

    private void set(int driven, int nowHigh) {
        released = watched.releasable() & ~driven;
        high = (nowHigh | (PiHeader.PULLED_UP & ~driven)) & watched.pins() & ~released;
    }

    private void sampleBefore(long nanos) {
        long period = habits.periodNanos();
        while (next < nanos) {
            if (moved || next - last + period >= SampleTaker.HELD_UP_NANOS) {
                taker.take(last - period, next, high, released, moved);
            }
            moved = false;
            last = next + Math.max(0, Math.min(nanos - 1, gapAt) - next) / period * period;
            next = last + period;
            if (next > gapAt) {
                next += gaps.nextLong(LONGEST_GAP_NANOS - period);
                planGap();
            }
        }
    }

    private void planGap() {
        gapAt = habits.gapSeed().isEmpty() ? Long.MAX_VALUE : next + gaps.nextLong(2 * MEAN_NANOS_BETWEEN_GAPS);
    }

    @Override
    public Backend backend() {
        return pace.backend();
    }

    @Override
    public long pass(Duration duration) {
        return seenBy(pace.pass(duration));
    }

    @Override
    public long end() {
        long now = pace.end();
        synchronized (this) {
            sampleBefore(now);
            return seenBy(next + 1);
        }
    }

    private synchronized long seenBy(long nanos) {
        sampleBefore(nanos);
        return last;
    }

    @Override
    public double hz() {
        return 1e9 / (double) habits.periodNanos();
    }

    @Override
    public long spanNanos() {
        return 2 * habits.periodNanos();
    }
}
