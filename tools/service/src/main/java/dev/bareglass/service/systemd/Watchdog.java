package dev.bareglass.service.systemd;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/** Tells systemd that the service is up, and then, only while its work gets finished, that it is well. */
public final class Watchdog {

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

    /** {@code progress} must change while all is well, and must not wait for anything. */
    public static Watchdog of(Map<String, String> environment, LongSupplier progress) {
        String micros = environment.getOrDefault("WATCHDOG_USEC", "");
        long every = micros.matches("[1-9]\\d{0,14}") ? Long.parseLong(micros) * 1000 / 3 : Long.MAX_VALUE;

        return new Watchdog(
                every,
                System::nanoTime,
                progress,
                Optional.ofNullable(environment.get("NOTIFY_SOCKET"))
                        .<Consumer<String>>map(NotifySocket::new)
                        .orElse(state -> {}));
    }

    public void feedIfAdvancing() {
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
