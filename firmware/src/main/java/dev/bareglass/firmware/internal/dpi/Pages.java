package dev.bareglass.firmware.internal.dpi;

import dev.bareglass.hal.Clock;
import dev.bareglass.hal.ScanOut;

/** A scan-out's two pages, and when each may be touched. One thread at a time may call. */
final class Pages {
    /** A kernel may copy a write to the real buffer a little later. */
    private static final long MOST_SETTLING_NANOS = 40_000_000;

    /** A flip is asked for at most this long before the frame ends, so that the thread is not held for long. */
    private static final long MOST_NOTICE_NANOS = 50_000_000;

    private final ScanOut scan;
    private final Clock clock;
    private final long frameNanos;
    private final int[] page;
    private long flippedAt;
    private long settledAt;

    Pages(ScanOut scan, Clock clock, ScanOut.Mode mode) {
        this.scan = scan;
        this.clock = clock;
        this.frameNanos = mode.frameNanos();
        this.page = new int[mode.hactive() * mode.vactive()];
        // The last program's last flip may not have happened yet.
        this.flippedAt = clock.nanos();
        this.settledAt = flippedAt;
    }

    /** When the last flip has surely happened, and its page has played once. The other page is then free. */
    long playedAt() {
        return flippedAt + frameNanos;
    }

    void write(PixelFrame frame) {
        frame.copyTo(page);
        scan.write(page);
        settledAt = clock.nanos() + Math.min(2 * frameNanos, MOST_SETTLING_NANOS);
    }

    /** The next good moment for {@link #flip}. */
    long flipAt() {
        long notice = Math.min(frameNanos / 2, MOST_NOTICE_NANOS);
        long soonest = Math.max(settledAt, clock.nanos());
        return soonest + Math.floorMod(flippedAt - notice - soonest, frameNanos);
    }

    void flip() {
        scan.flip();
        flippedAt = clock.nanos();
    }

    /** Does it all, and returns when the frame has played once. */
    void showAndWait(PixelFrame frame) {
        waitUntil(playedAt());
        write(frame);
        waitUntil(flipAt());
        flip();
        waitUntil(playedAt());
    }

    private void waitUntil(long nanos) {
        clock.pause(Math.max(0, nanos - clock.nanos()));
    }
}
