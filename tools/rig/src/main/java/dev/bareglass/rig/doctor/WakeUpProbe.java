package dev.bareglass.rig.doctor;

import dev.bareglass.hal.Clock;
import dev.bareglass.hal.TimedTask;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;

/** Measures how late a thread like the player's wakes from sleep. */
public final class WakeUpProbe implements TimedTask {
    private static final int WAKE_UPS = 1000;
    private static final long PERIOD_NANOS = 1_000_000;

    private final long[] delays = new long[WAKE_UPS];

    private WakeUpProbe() {}

    /** The 99th percentile, over a second. */
    public static Duration run(Clock clock) {
        WakeUpProbe test = new WakeUpProbe();
        clock.start(test).stop();
        Arrays.sort(test.delays);
        return Duration.ofNanos(test.delays[WAKE_UPS * 99 / 100]);
    }

    /** It sleeps by itself, since the clock's own waits would hide the delay by spinning. */
    @Override
    public long tick() {
        for (int i = 0; i < WAKE_UPS; i++) {
            long due = System.nanoTime() + PERIOD_NANOS;
            LockSupport.parkNanos(PERIOD_NANOS);
            delays[i] = Math.max(0, System.nanoTime() - due);
        }
        return DONE;
    }

    @Override
    public boolean isUrgent() {
        return true;
    }

    @Override
    public void requestStop() {
        // It ends by itself.
    }
}
