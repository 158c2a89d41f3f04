package dev.bareglass.firmware.internal.display;

import dev.bareglass.hal.Clock;
import dev.bareglass.hal.TimedTask;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Redraws a moving picture when it is due. It is a task of its own, so that the player never has to think. */
final class Animator implements TimedTask {
    /** How soon it notices a new picture, or the end, on a clock that cannot wake it. */
    private static final long POLL_NANOS = 50_000_000;

    private static final long LONGEST_SLEEP_NANOS = 3_600_000_000_000L;
    private static final long RETRY_NANOS = 5_000_000;

    private final Clock clock;
    private final long origin;
    private final BooleanSupplier tryRedraw;
    private volatile Clock.@Nullable Running running;
    private volatile boolean canBeWoken;
    private volatile long due = Moment.NEVER;
    private volatile boolean stopRequested;

    /** {@code tryRedraw} returns false if the display is busy. */
    Animator(Clock clock, BooleanSupplier tryRedraw) {
        this.clock = clock;
        this.origin = clock.nanos();
        this.tryRedraw = tryRedraw;
    }

    /** The time since opening. */
    long nanos() {
        return clock.nanos() - origin;
    }

    /** Called under the display's lock. A display that never moves never gets a second thread. */
    void redrawAt(long nanos) {
        boolean sooner = nanos < due;
        due = nanos;
        if (running == null && sooner && !stopRequested) {
            running = clock.start(this);
        }
        if (sooner) {
            wake();
        }
    }

    private void wake() {
        Clock.Running task = running;
        canBeWoken = task != null && task.wake();
    }

    /** It holds nothing, so this does not wait for it. */
    void close() {
        requestStop();
        wake();
    }

    @Override
    public long tick() {
        if (stopRequested) {
            return DONE;
        }
        if (nanos() >= due && !tryRedraw.getAsBoolean()) {
            return clock.nanos() + RETRY_NANOS;
        }
        return origin + Math.min(due, nanos() + (canBeWoken ? LONGEST_SLEEP_NANOS : POLL_NANOS));
    }

    @Override
    public void requestStop() {
        stopRequested = true;
    }
}
