package dev.bareglass.sim.internal.hardware.controller;

import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.boards.description.ControllerSpec;
import dev.bareglass.sim.internal.circuit.Device;
import dev.bareglass.sim.internal.circuit.FirstSample;
import dev.bareglass.sim.internal.circuit.I2cListener;
import dev.bareglass.sim.internal.circuit.Wires;
import dev.bareglass.sim.internal.glass.GlassModel;
import dev.bareglass.sim.internal.glass.Measurement;
import dev.bareglass.sim.internal.glass.Scope;
import dev.bareglass.sim.internal.glass.Violations;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

/** A segment controller and its glass. */
public final class ControllerDevice implements Device {

    /** The chip goes on after the last edge, so the end of a run is read this much later. */
    private static final long SETTLE_NANOS = 400_000_000;

    private final ControllerSpec.Multiplex intended;
    private final Violations violations;
    private final Core core;
    private final GlassModel glass;
    private final Scanner scanner;
    private final Optional<NxpPort> nxp;
    private final Wires link;

    private boolean captured;
    private long time;

    public ControllerDevice(BoardSpec board, long poweredAt, Random powerUp, Violations violations) {
        ControllerSpec spec = board.wiring(ControllerSpec.class);
        this.intended = (ControllerSpec.Multiplex) board.drive().scheme();
        this.violations = violations;
        this.core = new Core(spec.chip().outputs, spec.chip().mostDuty, spec.chip().mostDuty > 4 ? 4 : 3, powerUp);
        this.glass = new GlassModel(board, violations);
        this.scanner = new Scanner(board, core, glass, poweredAt);
        this.nxp = spec.i2c().map(any -> new NxpPort(spec, core, poweredAt, violations));
        this.link = nxp.<Wires>map(port -> new I2cListener(spec, port))
                .orElseGet(() -> new HoltekPort(spec, core, violations));
    }

    /**
     * What a capture does not write is taken to be clear; and an excerpt, to find the chip running as the board says.
     */
    @Override
    public void begin(FirstSample first) {
        if (!captured) {
            Arrays.fill(core.ram, 0);
            nxp.ifPresent(NxpPort::takeAsCapture);
        }
        if (!captured && first.excerpt()) {
            violations.missed("the set-up, and what the chip held");
            core.driving = true;
            core.duty = intended.duty();
            core.bias = intended.bias();
        }
        captured = true;
        link.begin(first);
    }

    @Override
    public void pinsChanged(long nanos, int driven, int high) {
        advanceTo(nanos, true);
        link.pinsChanged(nanos, driven, high);
    }

    @Override
    public int inputLevels(int pulledUp) {
        return link.inputLevels(pulledUp);
    }

    /** It never ends parked, and need not. Its own blinking is left out of the last picture. */
    @Override
    public Measurement measure(long nanos, boolean atEnd) {
        advanceTo(nanos, true);
        if (atEnd || captured) {
            advanceTo(nanos + SETTLE_NANOS, false);
        }
        if (captured && !core.heard) {
            violations.cannotTell(
                    "at all: nothing reached the controller, so check the channels' names and the sample rate");
        }
        if (captured && atEnd && core.heard && !core.driving) {
            violations.cannotTell(
                    "with the display off at the end: the picture, so add --excerpt if the capture missed the set-up");
        }
        Measurement now = glass.measure(time);
        List<String> faults = Stream.of(
                        now.violations(),
                        link instanceof I2cListener i2c ? i2c.faults() : List.<String>of(),
                        nxp.map(NxpPort::faults).orElse(List.of()))
                .flatMap(List::stream)
                .toList();
        return new Measurement(
                now.look(),
                now.dcVolts(),
                now.cycleHz(),
                now.parked(),
                faults,
                Optional.empty(),
                Optional.of(core.hex()),
                Optional.empty());
    }

    @Override
    public List<Scope.Point> waveform(int element, long nanos) {
        advanceTo(nanos, true);
        return glass.waveform(element, time);
    }

    private void advanceTo(long nanos, boolean blinking) {
        time = Math.max(time, nanos);
        scanner.advanceTo(time, blinking);
    }
}
