package dev.bareglass.firmware.internal.player;

import dev.bareglass.firmware.Lateness;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.HdrHistogram.Histogram;
import org.HdrHistogram.SingleWriterRecorder;

/** A histogram that the player writes without waiting or allocating, and any thread reads. */
final class LatenessLog {
    private static final long MOST_NANOS = Duration.ofHours(1).toNanos();
    private static final int SIGNIFICANT_DIGITS = 2;
    private static final long STALL_NANOS = 5_000_000;

    private final AtomicLong cycles = new AtomicLong();

    private final SingleWriterRecorder recent = new SingleWriterRecorder(MOST_NANOS, SIGNIFICANT_DIGITS);
    private final Histogram all = new Histogram(MOST_NANOS, SIGNIFICANT_DIGITS);

    void countCycle() {
        cycles.incrementAndGet();
    }

    void add(long nanos) {
        recent.recordValue(Math.max(0, Math.min(MOST_NANOS, nanos)));
    }

    synchronized Lateness summary() {
        all.add(recent.getIntervalHistogram());
        return new Lateness(
                Duration.ofNanos(all.getValueAtPercentile(50)),
                Duration.ofNanos(all.getValueAtPercentile(99)),
                Duration.ofNanos(all.getMaxValue()),
                cycles.get(),
                all.getCountBetweenValues(STALL_NANOS, MOST_NANOS));
    }
}
