package dev.bareglass.firmware.internal.player;

import dev.bareglass.firmware.Lateness;
import dev.bareglass.firmware.internal.port.Port;
import dev.bareglass.firmware.internal.port.PortPlan;
import dev.bareglass.firmware.internal.waveform.Waveform;
import dev.bareglass.hal.Backend;
import dev.bareglass.hal.Clock;
import dev.bareglass.hal.HardwareException;
import java.util.concurrent.atomic.AtomicBoolean;

/** A running player, as other threads see it. */
public final class Playback implements AutoCloseable {
    private final LatenessLog lateness = new LatenessLog();
    private final AtomicBoolean faultReported = new AtomicBoolean();
    private final Player player;
    private final Clock.Running running;

    /** Claims the port and starts to play. {@code busiest} is the hardest waveform that may be asked for later. */
    public Playback(Backend backend, PortPlan plan, Waveform first, Waveform busiest) {
        Clock clock = backend.clock();
        Port port = Port.open(backend, clock, plan);
        try {
            port.closeLoop(backend);
            player = new Player(
                    clock,
                    port,
                    plan,
                    first,
                    lateness,
                    Workload.needsWholeCore(Workload.of(busiest, plan, port.writeNanos())));
            running = clock.start(player);
        } catch (RuntimeException | Error e) {
            port.force(plan.park());
            port.close();
            throw e;
        }
    }

    /** Hands the player a waveform, without waiting for it. */
    public void play(Waveform waveform) {
        player.play(waveform);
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
        return lateness.summary();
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
            String cause = fault instanceof HardwareException ? fault.getMessage() : fault.toString();
            throw new HardwareException(
                    cause + "; the drive stopped, and what could still be driven was parked", fault);
        }
    }
}
