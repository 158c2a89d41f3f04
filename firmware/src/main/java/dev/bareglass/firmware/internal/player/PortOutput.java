package dev.bareglass.firmware.internal.player;

import dev.bareglass.firmware.internal.port.Port;
import dev.bareglass.firmware.internal.port.PortPlan;
import dev.bareglass.firmware.internal.waveform.Waveform;
import dev.bareglass.hal.Backend;
import dev.bareglass.hal.Clock;

/** The software player: a thread that writes each step to a port. */
public record PortOutput(PortPlan plan) implements Output {
    @Override
    public Playback start(Backend backend, Waveform first, Waveform busiest) {
        Clock clock = backend.clock();
        Port port = Port.open(backend, clock, plan);
        try {
            port.closeLoop(backend);
            return new Playback(
                    clock,
                    new Player(
                            clock, port, plan, first, Workload.needsWholeCore(coreShare(busiest, port.writeNanos()))));
        } catch (RuntimeException | Error e) {
            Unparked.note(e, port.force(plan.park()));
            port.close();
            throw e;
        }
    }

    @Override
    public void park(Backend backend) {
        Port.park(backend, plan);
    }

    @Override
    public double coreShare(Waveform waveform, long writeNanos) {
        return Workload.of(waveform, plan, writeNanos);
    }
}
