package dev.bareglass.firmware.internal.display;

import dev.bareglass.hal.Clock;
import dev.bareglass.hal.TimedTask;
import java.util.function.BooleanSupplier;

/** Redraws a moving scene when it is due. It is a task of its own, so that the player never has to think. */
final class Animator implements TimedTask {
    /** How soon it notices a new scene, or the end. */
    private static final long POLL_NANOS = 50_000_000;

    private static final long RETRY_NANOS = 5_000_000;

    private final Clock clock;
    private final long origin;
    private final BooleanSupplier tryRedraw;
    private boolean started;
    private volatile long due = Scene.STILL;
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
        due = nanos;
        if (nanos != Scene.STILL && !started && !stopRequested) {
            started = true;
            clock.start(this);
        }
    }

    @Override
    public long tick() {
        if (stopRequested) {
            return DONE;
        }
        if (nanos() >= due && !tryRedraw.getAsBoolean()) {
            return clock.nanos() + RETRY_NANOS;
        }
        return origin + Math.min(due, nanos() + POLL_NANOS);
    }

    /** It holds nothing, so closing does not wait for it. */
    @Override
    public void requestStop() {
        stopRequested = true;
    }
}
