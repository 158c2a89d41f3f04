package dev.bareglass.firmware.internal.dpi;

import dev.bareglass.firmware.Lateness;
import dev.bareglass.firmware.internal.player.PlayerTask;
import dev.bareglass.firmware.internal.player.Showing;
import dev.bareglass.firmware.internal.player.Unparked;
import dev.bareglass.firmware.internal.waveform.Waveform;
import dev.bareglass.hal.Clock;
import dev.bareglass.hal.HardwareException;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Flips pages, and keeps watch. The hardware does the playing, so nothing here is urgent. The glass is switched only
 * while the idle frame loops, and always at the start of it, so no part of a cycle is left over.
 */
final class DpiPlayer implements PlayerTask {
    /** How soon it notices a new picture: while they keep coming, and once the glass has been still for a while. */
    private static final long BUSY_POLL_NANOS = 25_000_000;

    private static final long STILL_POLL_NANOS = 150_000_000;
    private static final long STILL_AFTER_NANOS = 2_000_000_000;
    private static final long WATCH_NANOS = 1_000_000_000;

    private final Clock clock;
    private final DpiOutput output;
    private final DpiPort port;
    private final Pages pages;
    private final PixelFrame idle;

    private final Showing showing = new Showing();
    private volatile PixelFrame wanted;

    private volatile boolean stopRequested;
    private volatile boolean ended;
    private volatile @Nullable Throwable fault;
    private volatile long cycles;

    // The rest belongs to the timed thread.
    private LongSupplier next = this::enable;
    private PixelFrame playing;
    private long countedUntil;
    private double cyclesPlayed;

    private long watchAt;
    private long changedAt;

    /** The idle frame is on the pins. */
    DpiPlayer(Clock clock, DpiOutput output, DpiPort port, PixelFrame idle, PixelFrame first) {
        this.clock = clock;
        this.output = output;
        this.port = port;
        this.pages = port.pages();
        this.idle = idle;
        this.playing = idle;
        this.wanted = first;
    }

    /** The caller's thread paints and proves it. */
    @Override
    public void play(Waveform waveform) {
        wanted = output.frameOf(waveform);
    }

    @Override
    public long tick() {
        try {
            return next.getAsLong();
        } catch (RuntimeException | Error e) {
            Unparked.note(e, port.abandon());
            fault = e;
            ended = true;
            return DONE;
        }
    }

    private long enable() {
        port.setEnabled(true);
        countedUntil = clock.nanos();
        watchAt = countedUntil + WATCH_NANOS;
        return poll();
    }

    private long poll() {
        long now = clock.nanos();
        cyclesPlayed += (double) (now - countedUntil) / playing.cycleNanos();
        countedUntil = now;
        cycles = (long) cyclesPlayed;
        showing.set(playing);
        PixelFrame frame = stopRequested ? idle : wanted;
        if (stopRequested && playing == idle) {
            return disable();
        }
        if (now - watchAt >= 0 && playing != idle) {
            watch();
            watchAt = now + WATCH_NANOS;
        } else if (frame == playing) {
            return at(now + (now - changedAt < STILL_AFTER_NANOS ? BUSY_POLL_NANOS : STILL_POLL_NANOS), this::poll);
        }
        if (frame != playing) {
            pages.write(frame);
            playing = frame;
            changedAt = now;
        }
        // With nothing new written, only a flip finds out that another program has taken the display.
        return at(pages.flipAt(), this::flip);
    }

    private long flip() {
        pages.flip();
        return at(pages.playedAt(), this::poll);
    }

    private void watch() {
        if (!port.scan().isIntact()) {
            throw new HardwareException(
                    "another program has drawn on the framebuffer, or flipped it; stop it, and run bareglass doctor");
        }
        if (output.selfCheck() && !SelfCheck.anyPinMoves(output.raster(), port.scan(), clock)) {
            throw new HardwareException(
                    "the DPI pins have stopped moving; see that nothing blanks the display, and read dmesg");
        }
    }

    private long disable() {
        port.setEnabled(false);
        port.close();
        ended = true;
        return DONE;
    }

    private long at(long deadline, LongSupplier then) {
        next = then;
        return deadline;
    }

    @Override
    public BooleanSupplier arrival() {
        return showing.arrivalOf(() -> wanted);
    }

    @Override
    public void requestStop() {
        stopRequested = true;
    }

    @Override
    public boolean isPlaying() {
        return !stopRequested && !ended;
    }

    @Override
    public @Nullable Throwable fault() {
        return fault;
    }

    @Override
    public Lateness lateness() {
        return new Lateness(Duration.ZERO, Duration.ZERO, Duration.ZERO, cycles, 0);
    }
}
