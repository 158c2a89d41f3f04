package dev.bareglass.firmware.internal.player;

import dev.bareglass.firmware.Lateness;
import dev.bareglass.firmware.internal.waveform.Waveform;
import dev.bareglass.hal.Clock;
import dev.bareglass.hal.HardwareException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;

/** A running player, as other threads see it. */
public final class Playback implements AutoCloseable {

    private final AtomicBoolean faultReported = new AtomicBoolean();
    private final PlayerTask player;
    private final Clock.Running running;

    /** Starts the player. */
    public Playback(Clock clock, PlayerTask player) {
        this.player = player;
        this.running = clock.start(player);
    }

    /** Hands the player a waveform, without waiting for it. */
    public void play(Waveform waveform) {
        player.play(waveform);
    }

    /** Becomes true once the last waveform so far, or a later one, has reached the pins, or the player has stopped. */
    public BooleanSupplier arrival() {
        BooleanSupplier onPins = player.arrival();
        return () -> onPins.getAsBoolean() || !player.isPlaying();
    }

    /** Throws if the player has stopped, with its fault if it had one. */
    public void requirePlaying() {
        if (!player.isPlaying()) {
            throwAnyFault();
            throw new IllegalStateException("the display is closed");
        }
    }

    public boolean isPlaying() {
        return player.isPlaying();
    }

    public Lateness lateness() {
        return player.lateness();
    }

    @Override
    public void close() {
        running.stop();
        if (!faultReported.get()) {
            throwAnyFault();
        }
    }

    private void throwAnyFault() {
        Throwable fault = player.fault();
        if (fault != null) {
            faultReported.set(true);
            throw new HardwareException(
                    wordsOf(fault) + "; the drive stopped, and "
                            + Unparked.on(fault).orElse("the glass was parked"),
                    fault);
        }
    }

    static String wordsOf(Throwable fault) {
        return fault instanceof HardwareException || fault instanceof Unparked
                ? String.valueOf(fault.getMessage())
                : fault.toString();
    }
}
