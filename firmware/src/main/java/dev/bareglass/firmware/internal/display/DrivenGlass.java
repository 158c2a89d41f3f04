package dev.bareglass.firmware.internal.display;

import dev.bareglass.firmware.Display;
import dev.bareglass.firmware.Lateness;
import dev.bareglass.firmware.internal.player.Playback;
import dev.bareglass.hal.Backend;
import java.util.BitSet;

/** What every kind of bare glass shares. Callers compile under this object's lock, which the player never takes. */
public abstract class DrivenGlass implements Display {
    private final Playback playback;
    private Drive drive;
    private Film film = Film.still(new BitSet());

    /** Starts with a clear glass. */
    protected DrivenGlass(Backend backend, Drive drive) {
        this.drive = drive;
        this.playback = new Playback(backend, drive.wiring().plan(), drive.compile(film));
    }

    /** Shows the film, or throws and changes nothing. */
    protected final synchronized void play(Film next) {
        playback.play(drive.compile(next));
        film = next;
    }

    @Override
    public final synchronized void setContrast(int percent) {
        Drive next = drive.withContrast(percent);
        playback.play(next.compile(film));
        drive = next;
    }

    @Override
    public final Lateness lateness() {
        return playback.lateness();
    }

    @Override
    public final boolean isOpen() {
        return playback.isPlaying();
    }

    @Override
    public final void close() {
        playback.close();
    }
}
