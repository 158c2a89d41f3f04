package dev.bareglass.firmware.internal.display;

import dev.bareglass.firmware.Display;
import dev.bareglass.firmware.Lateness;
import dev.bareglass.hal.Clock;
import dev.bareglass.hal.HardwareException;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A chip that refreshes its own glass. Only changes are sent; but now and then, and after any fault, the chip is set up
 * again from whatever state it is in, and gets the whole picture.
 *
 * <p>A patient panel also asks the chip each second whether it is there. If it is not, the panel keeps the picture, and
 * starts the chip as if from power-on once it answers.
 */
public abstract class ChipPanel<P> implements Panel<P> {
    private static final Logger LOG = LoggerFactory.getLogger(Display.class);
    private static final int TRIES = 3;
    private static final long PING_NANOS = 1_000_000_000;
    private static final long IDLE = Long.MIN_VALUE;

    private final Clock clock;
    private final Upkeep upkeep;
    private P picture;
    private boolean inSync;
    private boolean started;
    private long syncedAt;
    private long pingedAt;
    private volatile long busySince = IDLE;
    private volatile Optional<String> fault = Optional.empty();
    private volatile boolean open = true;

    protected ChipPanel(Clock clock, Upkeep upkeep, P blank) {
        this.clock = clock;
        this.upkeep = upkeep;
        this.picture = blank;
        this.pingedAt = clock.nanos();
    }

    /**
     * Brings the chip to a known mode, and forgets what it holds. Unless this is the {@code first}, none may notice.
     */
    protected abstract void setUp(boolean first);

    /** Sends what the chip is not known to hold. */
    protected abstract void send(P next);

    /** Sends something that changes nothing, and throws if the link can tell that nobody took it. */
    protected abstract void ping();

    protected abstract void release();

    @Override
    public final synchronized void show(P next) {
        requireOpen();
        boolean pingIsDue = untilPing() == 0;
        if (fault.isEmpty() || pingIsDue) {
            try {
                deliver(next, pingIsDue);
                fault.ifPresent(over -> LOG.warn("the display answers again"));
                fault = Optional.empty();
            } catch (HardwareException e) {
                awaitReturn(e);
            } finally {
                busySince = IDLE;
                pingedAt = pingIsDue ? clock.nanos() : pingedAt;
            }
        }
        picture = next;
    }

    private void deliver(P next, boolean pingFirst) {
        inSync &= untilResync() > 0;
        for (int left = fault.isEmpty() ? TRIES : 1; ; ) {
            busySince = clock.nanos();
            try {
                if (pingFirst) {
                    ping();
                }
                if (!inSync) {
                    setUp(!started);
                    syncedAt = clock.nanos();
                }
                if (!inSync || next != picture) {
                    send(next);
                }
                inSync = true;
                started = true;
                return;
            } catch (HardwareException e) {
                inSync = false;
                if (--left == 0) {
                    throw e;
                }
                LOG.debug("{}; trying again from a resync", e.getMessage());
            }
        }
    }

    private void awaitReturn(HardwareException failure) {
        if (!upkeep.patient()) {
            throw failure;
        }
        if (fault.isEmpty()) {
            LOG.warn("{}; trying again every second", failure.getMessage());
        }
        fault = Optional.of(String.valueOf(failure.getMessage()));
        started = false;
    }

    public final synchronized void resync() {
        inSync = false;
        show(picture);
    }

    @Override
    public final synchronized long refreshNanos() {
        return fault.isEmpty() ? Math.min(untilResync(), untilPing()) : untilPing();
    }

    private long untilResync() {
        return upkeep.resyncNanos() == 0 ? Moment.NEVER : Math.max(0, syncedAt + upkeep.resyncNanos() - clock.nanos());
    }

    private long untilPing() {
        return upkeep.patient() ? Math.max(0, pingedAt + PING_NANOS - clock.nanos()) : Moment.NEVER;
    }

    /** The time up to which every transfer has finished, well or badly. */
    @Override
    public final long progress() {
        long since = busySince;
        return since == IDLE ? clock.nanos() : since;
    }

    @Override
    public final Optional<String> fault() {
        return fault;
    }

    @Override
    public final void rehearse(P next) {
        // The chip waits for its driver, and can hold every picture.
    }

    @Override
    public final BooleanSupplier arrival() {
        return () -> true;
    }

    @Override
    public final void requireOpen() {
        if (!open) {
            throw new IllegalStateException("the display is closed");
        }
    }

    @Override
    public final Lateness lateness() {
        return new Lateness(Duration.ZERO, Duration.ZERO, Duration.ZERO, 0, 0);
    }

    @Override
    public final boolean isOpen() {
        return open;
    }

    @Override
    public final synchronized void close() {
        if (open) {
            open = false;
            release();
        }
    }
}
