package dev.bareglass.firmware.internal.display;

import dev.bareglass.hal.Clock;
import dev.bareglass.hal.TimedTask;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** A wait, as a task that ends by itself. Stopping it lets time pass until then, on a virtual clock too. */
record Waiting(BooleanSupplier isOver, Clock clock) implements TimedTask {
    private static final long POLL_NANOS = 2_000_000;

    /** Returns whether the condition came true in time. */
    static boolean until(BooleanSupplier condition, Clock clock, Duration limit) {
        long began = clock.nanos();
        long most = TimeUnit.NANOSECONDS.convert(limit);
        Thread caller = Thread.currentThread();
        if (!condition.getAsBoolean()) {
            clock.start(new Waiting(
                            () -> condition.getAsBoolean() || clock.nanos() - began >= most || caller.isInterrupted(),
                            clock))
                    .stop();
        }
        return condition.getAsBoolean();
    }

    @Override
    public long tick() {
        return isOver.getAsBoolean() ? DONE : clock.nanos() + POLL_NANOS;
    }

    @Override
    public void requestStop() {
        // It goes on until the wait is over.
    }
}
