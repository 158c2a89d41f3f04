package dev.bareglass.hal.internal;

/** How long before a deadline to stop sleeping. It settles where about 1 wake-up in 30 comes too late. */
final class SpinMargin {
    private static final long LEAST_NANOS = 20_000;
    /** Past this, spinning costs more CPU than it saves in lateness, which the player repays anyway. */
    private static final long MOST_NANOS = 400_000;

    private long nanos = 150_000;

    long nanos() {
        return nanos;
    }

    void wokeLateBy(long delayNanos) {
        long adapted = delayNanos > nanos ? nanos + nanos / 8 : nanos - nanos / 256;
        nanos = Math.max(LEAST_NANOS, Math.min(MOST_NANOS, adapted));
    }
}
