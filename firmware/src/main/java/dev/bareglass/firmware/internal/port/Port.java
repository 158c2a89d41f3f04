package dev.bareglass.firmware.internal.port;

import dev.bareglass.firmware.internal.waveform.Transition;
import dev.bareglass.firmware.internal.waveform.Write;
import dev.bareglass.hal.Backend;
import dev.bareglass.hal.Clock;
import dev.bareglass.hal.InputPin;
import dev.bareglass.hal.PinGroup;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Claimed hardware, which carries out writes. One thread at a time may call, and writing allocates nothing. */
public final class Port implements AutoCloseable {
    private final Clock clock;
    private final PinGroup pins;
    private final Optional<Loop> loop;
    private final @Nullable SkewLedger skew;
    private @Nullable Serial serial;
    private @Nullable InputPin wire;

    private Port(Clock clock, PinGroup pins, PortPlan plan) {
        this.clock = clock;
        this.pins = pins;
        this.loop = plan.loop();
        this.skew = plan.pins().areGlassLines() && !pins.movesTogether() ? new SkewLedger(pins, clock) : null;
    }

    /** Claims everything, or nothing. The plain pins come first, since they keep the glass off. */
    public static Port open(Backend backend, Clock clock, PortPlan plan) {
        Link link = plan.link().orElse(null);
        PortPlan.Claim claim = plan.pins();
        int linkPins = link instanceof Link.BitBang bitBang ? bitBang.pins() : 0;
        Port port = new Port(clock, backend.claim(claim.mask() | linkPins, claim.high(), claim.releasable()), plan);
        try {
            port.serial = link instanceof Link.BitBang bitBang
                    ? new BitBanger(port.pins, clock, bitBang)
                    : link instanceof Link.Spi spi ? Serial.over(backend, spi) : null;
        } catch (RuntimeException e) {
            port.close();
            throw e;
        }
        return port;
    }

    /** Brings the glass to 0 V from whatever state a dead program left it in. */
    public static void park(Backend backend, PortPlan plan) {
        try (Port port = open(backend, backend.clock(), plan)) {
            port.run(plan.park().before());
            port.run(plan.park().edge());
            port.run(plan.park().after());
        }
    }

    /** Claims the wire from the link's far end, if there is one, and throws unless a test pattern comes back on it. */
    public void closeLoop(Backend backend) {
        loop.ifPresent(far -> {
            wire = backend.input(far.gpio());
            far.prove(Objects.requireNonNull(serial), wire, clock);
        });
    }

    public void beginCycle() {
        if (skew != null) {
            skew.beginCycle();
        }
    }

    /** Does the write that begins a step, and returns the moment at which the glass saw it. */
    public long edge(Write write) {
        if (skew != null && write instanceof Write.Pins levels) {
            return skew.write(levels);
        }
        long before = clock.nanos();
        run(write);
        return before + (clock.nanos() - before) / 2;
    }

    /** What edges that came one after another have left unrepaid, as a time at the full supply. */
    public long skewNanos() {
        return skew == null ? 0 : skew.owedNanos();
    }

    public long writeNanos() {
        return pins.writeNanos();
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
        } else if (write instanceof Write.Expect expected
                && Objects.requireNonNull(wire).isHigh() != expected.high()) {
            throw loop.orElseThrow().broken();
        }
    }

    /**
     * The way to park after a fault: tries every write, whichever of them fail, and returns a failure if there was one.
     * It allocates nothing, since the fault may be that memory ran out.
     */
    public @Nullable Throwable force(Transition transition) {
        return force(transition.after(), force(transition.edge(), force(transition.before(), null)));
    }

    private @Nullable Throwable force(List<Write> writes, @Nullable Throwable earlier) {
        Throwable failure = earlier;
        for (int i = 0; i < writes.size(); i++) {
            failure = force(writes.get(i), failure);
        }
        return failure;
    }

    private @Nullable Throwable force(Write write, @Nullable Throwable earlier) {
        try {
            run(write);
            return earlier;
        } catch (RuntimeException | Error e) {
            return Objects.requireNonNullElse(earlier, e);
        }
    }

    @Override
    public void close() {
        InputPin input = wire;
        try (pins;
                input) {
            if (serial != null) {
                serial.close();
            }
        }
    }
}
