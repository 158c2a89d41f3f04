package dev.bareglass.firmware.internal.player;

import dev.bareglass.firmware.Lateness;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;

/** A histogram that the player writes without waiting or allocating, and any thread reads. */
final class LatenessLog {
    private static final long MOST_NANOS = Duration.ofHours(1).toNanos();
    private static final long STALL_NANOS = 5_000_000;

    /** A bin keeps this many bits after a time's leading one, so it is under 1 % wide. */
    private static final int FINE_BITS = 7;

    private final AtomicLongArray counts = new AtomicLongArray(binOf(MOST_NANOS) + 1);
    private final AtomicLong edges = new AtomicLong();
    private final AtomicLong cycles = new AtomicLong();
    private final AtomicLong stalls = new AtomicLong();
    private volatile long worst;

    void countCycle() {
        cycles.incrementAndGet();
    }

    void add(long nanos) {
        long late = Math.max(0, Math.min(MOST_NANOS, nanos));
        worst = Math.max(worst, late);
        if (late >= STALL_NANOS) {
            stalls.incrementAndGet();
        }
        counts.incrementAndGet(binOf(late));
        edges.incrementAndGet();
    }

    Lateness summary() {
        return new Lateness(percentile(50), percentile(99), Duration.ofNanos(worst), cycles.get(), stalls.get());
    }

    private Duration percentile(int percent) {
        long left = (edges.get() * percent + 99) / 100;
        int bin = 0;
        for (left -= counts.get(0); left > 0; left -= counts.get(bin)) {
            bin++;
        }
        return Duration.ofNanos(Math.min(worst, lastOf(bin)));
    }

    private static int binOf(long nanos) {
        int dropped = Math.max(0, Long.SIZE - 1 - Long.numberOfLeadingZeros(nanos) - FINE_BITS);
        return (dropped << FINE_BITS) + (int) (nanos >> dropped);
    }

    private static long lastOf(int bin) {
        int dropped = Math.max(0, (bin >> FINE_BITS) - 1);
        return ((long) (bin - (dropped << FINE_BITS) + 1) << dropped) - 1;
    }
}
