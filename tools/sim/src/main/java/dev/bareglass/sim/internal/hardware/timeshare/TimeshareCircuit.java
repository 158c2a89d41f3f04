package dev.bareglass.sim.internal.hardware.timeshare;

import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.boards.description.TimeshareSpec;
import dev.bareglass.sim.internal.circuit.FirstSample;
import dev.bareglass.sim.internal.circuit.Signal;
import dev.bareglass.sim.internal.circuit.TimingCheck;
import dev.bareglass.sim.internal.circuit.Wires;
import dev.bareglass.sim.internal.glass.GlassLines;
import dev.bareglass.sim.internal.glass.Violations;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;

/** A shared port: decoders whose latches a one-shot or a strobe opens, and segments straight on the same lines. */
public final class TimeshareCircuit implements Wires {
    /** Estimated for CD4000 logic at 3.3 V, as are the CD4543's pulse and the hold time. */
    private static final long SET_UP_NANOS = 150;

    private static final long HOLD_NANOS = 100;
    private static final long CD4543_PULSE_NANOS = 500;
    private static final long CD4056_PULSE_NANOS = 220;

    private final TimeshareSpec spec;
    private final Map<String, Signal> signals = new LinkedHashMap<>();
    private final Signal common;
    private final Signal blank;
    private final Signal strobe;
    private final List<DecoderModel> decoders = new ArrayList<>();
    private final List<Signal> bcdLines;
    private final double volts;
    private final GlassLines glass;
    private final Violations violations;
    private final TimingCheck timing;
    /** The pins have gone unseen, and the latches have not been loaded since. */
    private boolean stale;

    private long firedAt = Long.MIN_VALUE / 2;

    public TimeshareCircuit(BoardSpec board, Random powerUp, GlassLines glass, Violations violations) {
        TimeshareSpec spec = board.wiring(TimeshareSpec.class);
        this.spec = spec;
        this.common = signal("COM");
        this.blank = signal("BLANK");
        this.strobe = signal("STROBE");
        spec.lineByElectrode().values().forEach(this::signal);
        spec.bcdByDigit()
                .forEach((digit, lines) -> decoders.add(new DecoderModel(
                        spec.chip(),
                        lines.stream().map(this::signal).toList(),
                        board.glass().strokeElectrodes(digit),
                        powerUp)));
        this.bcdLines =
                decoders.stream().flatMap(decoder -> decoder.inputs().stream()).toList();
        this.volts = board.drive().volts();
        this.glass = glass;
        this.violations = violations;
        this.timing = new TimingCheck(spec.chip(), violations);
    }

    @Override
    public void begin(FirstSample first) {
        signals.values().forEach(signal -> signal.begin(first));
        stale = first.afterGap();
    }

    @Override
    public void pinsChanged(long nanos, int driven, int high) {
        signals.values().forEach(signal -> signal.update(nanos, driven, high));
        if (spec.oneShotNanos() > 0 ? oneShotIsOpen(nanos) : strobeIsOpen(nanos)) {
            decoders.forEach(DecoderModel::takeInputs);
            stale = false;
        }
        if (stale && !blank.isHigh()) {
            glass.hide(nanos);
            return;
        }
        common.drive(glass, 0, volts);
        spec.lineByElectrode().forEach((electrode, line) -> signal(line).drive(glass, electrode, volts));
        decoders.forEach(decoder -> decoder.drive(glass, common.isHigh(), blank.isHigh(), volts));
        glass.apply(nanos);
    }

    /** The pulse is as long as its tolerance allows, which is the hardest case for the firmware. */
    private boolean oneShotIsOpen(long nanos) {
        if (common.fell()) {
            firedAt = nanos;
            return true;
        }
        long held = nanos - firedAt;
        long needed = spec.oneShotNanos() + HOLD_NANOS;
        if (violations.mayBeShort(needed - held)
                && !blank.isHigh()
                && bcdLines.stream().anyMatch(Signal::changed)) {
            violations.reportShort(
                    "the decoder window",
                    nanos,
                    needed - held,
                    () -> String.format(
                            Locale.ROOT,
                            "The decoder window is too short: data changed %.1f µs after COM fell, and the"
                                    + " one-shot needs it for %.1f µs",
                            held / 1e3,
                            needed / 1e3));
        }
        return held < spec.oneShotNanos();
    }

    private boolean strobeIsOpen(long nanos) {
        if (strobe.fell()) {
            long least = spec.chip() == TimeshareSpec.Chip.CD4543 ? CD4543_PULSE_NANOS : CD4056_PULSE_NANOS;
            timing.atLeast(nanos, strobe, "pulse", strobe.pulseNanos(), least);
        }
        for (Signal line : bcdLines) {
            if (strobe.fell()) {
                timing.atLeast(nanos, line, "set-up", line.steadyNanos(), SET_UP_NANOS);
            } else if (line.changed() && !strobe.isHigh()) {
                timing.atLeast(nanos, line, "hold", strobe.steadyNanos(), HOLD_NANOS);
            }
        }
        return strobe.isHigh();
    }

    private Signal signal(String name) {
        return signals.computeIfAbsent(name, key -> new Signal(spec, key));
    }
}
