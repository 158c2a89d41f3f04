package dev.bareglass.service.systemd;

import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/** Tells systemd that the service is up, and then, only while its work gets finished, that it is well. */
public final class Watchdog {

    private static final long LONGEST_LOOK_NANOS = 250_000_000;

    private final long everyNanos;
    private final LongSupplier time;
    private final LongSupplier progress;
    private final Consumer<String> notify;
    private boolean ready;
    private long fedAt;
    private long lastProgress;

    Watchdog(long everyNanos, LongSupplier time, LongSupplier progress, Consumer<String> notify) {
        this.everyNanos = everyNanos;
        this.time = time;
        this.progress = progress;
        this.notify = notify;
    }

    /**
     * Feeds it from a thread of its own, since the run's may be held up by writes that do finish. Returns what ends
     * that. {@code progress} must change while all is well, and must not wait for anything.
     */
    public static Runnable start(Map<String, String> environment, LongSupplier progress) {
        String socket = environment.get("NOTIFY_SOCKET");
        if (socket == null) {
            return () -> {};
        }
        String micros = environment.getOrDefault("WATCHDOG_USEC", "");
        long every = micros.matches("[1-9]\\d{0,14}") ? Long.parseLong(micros) * 1000 / 3 : Long.MAX_VALUE;
        Watchdog watchdog = new Watchdog(every, System::nanoTime, progress, new NotifySocket(socket));
        ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor();
        Future<?> feeding = thread.scheduleWithFixedDelay(
                watchdog::feedIfAdvancing, 0, Math.min(LONGEST_LOOK_NANOS, every / 4), TimeUnit.NANOSECONDS);
        return () -> {
            feeding.cancel(false);
            thread.shutdown();
        };
    }

    void feedIfAdvancing() {
        long done = progress.getAsLong();
        boolean advanced = done != lastProgress;
        lastProgress = done;
        if (advanced && (!ready || time.getAsLong() - fedAt >= everyNanos)) {
            notify.accept(ready ? "WATCHDOG=1" : "READY=1");
            ready = true;
            fedAt = time.getAsLong();
        }
    }
}
