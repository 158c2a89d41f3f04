package dev.bareglass.firmware.internal.display;

import dev.bareglass.firmware.Lateness;
import dev.bareglass.firmware.internal.player.Playback;
import dev.bareglass.firmware.internal.waveform.Waveform;
import dev.bareglass.hal.Backend;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Bare glass: pictures are compiled on the caller's thread and handed to a player. */
public final class DrivenPanel<P> implements Panel<P> {
    private final Playback playback;
    private Drive<P> drive;
    private P picture;
    private long refreshNanos = Moment.NEVER;

    public DrivenPanel(Backend backend, Drive<P> drive, P first) {
        this.drive = drive;
        this.picture = first;
        this.playback = drive.output().start(backend, drive.compile(first), drive.busiest(first));
    }

    @Override
    public void show(P next) {
        Waveform waveform = drive.compile(next);
        playback.play(waveform);
        picture = next;
        Optional<Drive<P>> successor = drive.successor();
        refreshNanos = successor.isPresent() ? waveform.nanos() : Moment.NEVER;
        drive = successor.orElse(drive);
    }

    @Override
    public long refreshNanos() {
        return refreshNanos;
    }

    @Override
    public void rehearse(P next) {
        drive.output().rehearse(drive.compile(next));
    }

    /** Drives the same picture in another way, on the same pins. */
    public void setDrive(Drive<P> next) {
        playback.play(next.compile(picture));
        drive = next;
    }

    @Override
    public void setContrast(int percent) {
        setDrive(drive.withContrast(percent));
    }

    @Override
    public BooleanSupplier arrival() {
        return playback.arrival();
    }

    @Override
    public void requireOpen() {
        playback.requirePlaying();
    }

    @Override
    public Lateness lateness() {
        return playback.lateness();
    }

    @Override
    public boolean isOpen() {
        return playback.isPlaying();
    }

    @Override
    public void close() {
        playback.close();
    }
}
