package dev.bareglass.firmware.internal.port;

import dev.bareglass.firmware.internal.waveform.Transition;
import dev.bareglass.firmware.internal.waveform.Write;
import dev.bareglass.hal.Backend;
import dev.bareglass.hal.Clock;
import dev.bareglass.hal.PinGroup;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Claimed hardware, which carries out writes. One thread at a time may call, and writing allocates nothing. */
public final class Port implements AutoCloseable {
    private final Clock clock;
    private final PinGroup pins;
    private final @Nullable Serial serial;

    private Port(Clock clock, PinGroup pins, @Nullable Serial serial) {
        this.clock = clock;
        this.pins = pins;
        this.serial = serial;
    }

    /** Claims everything, or nothing. */
    public static Port open(Backend backend, Clock clock, PortPlan plan) {
        Link link = plan.link().orElse(null);
        if (link instanceof Link.BitBang bitBang) {
            int linkPins = 1 << bitBang.dataGpio() | 1 << bitBang.clockGpio();
            PinGroup pins = backend.claim(plan.pins() | linkPins, plan.high(), plan.releasable());
            return new Port(clock, pins, new BitBanger(pins, clock, bitBang));
        }
        PinGroup pins = backend.claim(plan.pins(), plan.high(), plan.releasable());
        try {
            return new Port(clock, pins, link instanceof Link.Spi spi ? Serial.over(backend, spi) : null);
        } catch (RuntimeException e) {
            pins.close();
            throw e;
        }
    }

    /** Brings the glass to 0 V from whatever state a dead program left it in. */
    public static void park(Backend backend, PortPlan plan) {
        try (Port port = open(backend, backend.clock(), plan)) {
            port.run(plan.park().before());
            port.run(plan.park().edge());
            port.run(plan.park().after());
        }
    }

    public void run(List<Write> writes) {
        // Indexed, because an iterator is an allocation.
        for (int i = 0; i < writes.size(); i++) {
            run(writes.get(i));
        }
    }

    public void run(Write write) {
        if (write instanceof Write.Pins levels) {
            if (levels.released() != 0) {
                pins.release(levels.released());
            }
            pins.write(levels.mask(), levels.levels());
        } else if (write instanceof Write.Shift shift) {
            Objects.requireNonNull(serial).send(shift);
        } else if (write instanceof Write.Pause pause) {
            clock.pause(pause.nanos());
        }
    }

    /** Tries every write of a transition, whichever of them fail: the way to park after a fault. */
    public void force(Transition transition) {
        force(transition.before());
        force(transition.edge());
        force(transition.after());
    }

    private void force(List<Write> writes) {
        for (int i = 0; i < writes.size(); i++) {
            force(writes.get(i));
        }
    }

    private void force(Write write) {
        try {
            run(write);
        } catch (RuntimeException | Error e) {
            // The first fault is the one to report, and the next write may yet save the glass.
        }
    }

    @Override
    public void close() {
        try (pins) {
            if (serial != null) {
                serial.close();
            }
        }
    }
}
