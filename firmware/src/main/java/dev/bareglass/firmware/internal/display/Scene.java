package dev.bareglass.firmware.internal.display;

import java.util.List;

/** What a user asked to see, which may move by itself. Immutable once shown. Time counts from opening. */
public interface Scene<P> {
    long STILL = Long.MAX_VALUE;
    long HALF_BLINK_NANOS = 500_000_000;

    P at(long nanos);

    /** When the picture may next differ, or {@link #STILL}. */
    long nextChange(long nanos);

    /** Later pictures that the wiring might refuse, so that it does so now. */
    default List<P> rehearsal() {
        return List.of();
    }

    /** Blinking goes by the time since opening, so that new text does not restart it; whole seconds are visible. */
    static boolean isBlinkedOut(long nanos) {
        return (nanos + HALF_BLINK_NANOS / 2) / HALF_BLINK_NANOS % 2 == 1;
    }

    static long nextBlink(long nanos) {
        return nanos + HALF_BLINK_NANOS - (nanos + HALF_BLINK_NANOS / 2) % HALF_BLINK_NANOS;
    }
}
