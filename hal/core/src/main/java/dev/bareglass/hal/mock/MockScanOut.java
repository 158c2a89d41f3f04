package dev.bareglass.hal.mock;

import dev.bareglass.hal.Clock;
import dev.bareglass.hal.HardwareException;
import dev.bareglass.hal.ScanOut;
import dev.bareglass.hal.TimedTask;
import dev.bareglass.hal.internal.linux.Masks;

/** A scan-out whose edges are worked out from the time. They may be delivered late, but are never stamped late. */
final class MockScanOut implements ScanOut {
    private static final long DELIVERY_NANOS = 10_000_000;
    private static final long SECOND = 1_000_000_000;

    private final Header header;
    private final Header.Claim claim;
    private final Clock clock;
    private final Mode mode;
    private final int pins;
    private final long origin;
    private final long framePixels;
    private int[] written;
    private volatile boolean closed;

    // These are guarded by the header.
    private int[] oldPage;
    private int[] page;
    private long pageFrom;
    private long nextPixel;
    private int shown;

    MockScanOut(Header header, Clock clock, int pins, Mode mode) {
        Masks.requireWithin(pins, PINS, "one that the display hardware has");
        this.header = header;
        this.claim = header.claim(pins);
        this.clock = clock;
        this.mode = mode;
        this.pins = pins;
        this.origin = clock.nanos();
        this.framePixels = (long) mode.htotal() * mode.vtotal();
        this.written = new int[mode.hactive() * mode.vactive()];
        this.oldPage = written;
        this.page = written;
        try {
            claim.drive(origin, pins, 0);
            header.setScanner(header.isWatched() ? this::deliverUntil : nanos -> {});
        } catch (HardwareException e) {
            claim.end();
            throw e;
        }
        if (header.isWatched()) {
            clock.start(new Delivery());
        }
    }

    @Override
    public void write(int[] levels) {
        if (levels.length != written.length) {
            throw new IllegalArgumentException("a page has " + written.length + " pixels, not " + levels.length);
        }
        written = levels.clone();
    }

    @Override
    public void flip() {
        long from;
        synchronized (header) {
            long now = pixelAt(header.scanUntil(clock.nanos()));
            oldPage = pageAt(now);
            page = written;
            from = (now / framePixels + 1) * framePixels;
            pageFrom = from;
        }
        clock.pause(Math.max(0, nanosOf(from) - clock.nanos()));
    }

    @Override
    public boolean isIntact() {
        return true;
    }

    @Override
    public int levels() {
        synchronized (header) {
            long pixel = pixelAt(clock.nanos());
            int x = (int) (pixel % mode.htotal());
            int y = (int) (pixel % framePixels / mode.htotal());
            return x < mode.hactive() && y < mode.vactive() ? pageAt(pixel)[y * mode.hactive() + x] & pins : 0;
        }
    }

    private void deliverUntil(long nanos) {
        long end = pixelAt(nanos) + 1;
        while (nextPixel < end) {
            long lineBegins = nextPixel - nextPixel % mode.htotal();
            int y = (int) (lineBegins % framePixels / mode.htotal());
            int active = y < mode.vactive() ? mode.hactive() : 0;
            int first = y * mode.hactive();
            int[] levels = pageAt(lineBegins);
            int last = (int) Math.min(mode.htotal(), end - lineBegins);
            for (int x = (int) (nextPixel - lineBegins); x < last; x++) {
                int now = x < active ? levels[first + x] & pins : 0;
                if (now != shown) {
                    shown = now;
                    claim.drive(nanosOf(lineBegins + x), pins, now);
                }
            }
            nextPixel = lineBegins + last;
        }
    }

    private int[] pageAt(long pixel) {
        return pixel < pageFrom ? oldPage : page;
    }

    private long pixelAt(long nanos) {
        long elapsed = nanos - origin;
        return elapsed / SECOND * mode.clockHz() + elapsed % SECOND * mode.clockHz() / SECOND;
    }

    /** Rounded up, so that it is within the pixel. */
    private long nanosOf(long pixel) {
        long hz = mode.clockHz();
        return origin + pixel / hz * SECOND + (pixel % hz * SECOND + hz - 1) / hz;
    }

    @Override
    public void close() {
        synchronized (header) {
            if (!closed) {
                closed = true;
                claim.drive(clock.nanos(), pins, 0);
                header.setScanner(null);
                claim.end();
            }
        }
    }

    /** Keeps a listener up to date while no other pin moves. */
    private final class Delivery implements TimedTask {
        private volatile boolean stopRequested;

        @Override
        public long tick() {
            if (closed || stopRequested) {
                return DONE;
            }
            header.scanUntil(clock.nanos());
            return clock.nanos() + DELIVERY_NANOS;
        }

        @Override
        public void requestStop() {
            stopRequested = true;
        }
    }
}
