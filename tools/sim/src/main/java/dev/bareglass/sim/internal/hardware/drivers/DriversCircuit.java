package dev.bareglass.sim.internal.hardware.drivers;

import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.boards.description.DriversSpec;
import dev.bareglass.sim.internal.circuit.FirstSample;
import dev.bareglass.sim.internal.circuit.ShiftRegister;
import dev.bareglass.sim.internal.circuit.Wires;
import dev.bareglass.sim.internal.glass.GlassLines;
import dev.bareglass.sim.internal.glass.Violations;
import java.util.Random;

/** Matrix drivers: shift registers and latches that pick one of six voltages for each electrode. */
public final class DriversCircuit implements Wires {
    private final DriverSignals pins;
    private final DriverChecks checks;
    private final boolean hd44100;
    private final double volts;
    private final int bias;
    private final ShiftRegister segmentRegister;
    private final ShiftRegister commonRegister;
    private final boolean[] segments;
    private final boolean[] commons;
    private final GlassLines glass;
    private final boolean blanked;
    private boolean commonsMoved = true;
    private int selected;

    public DriversCircuit(BoardSpec board, Random powerUp, GlassLines glass, Violations violations) {
        DriversSpec spec = board.wiring(DriversSpec.class);
        this.pins = new DriverSignals(spec);
        this.hd44100 = spec.hd44100();
        this.volts = board.drive().volts();
        this.bias = board.drive().scheme().scan().orElseThrow().bias();
        this.commons = new boolean[board.glass().commons()];
        this.segments = new boolean[board.glass().electrodes().size() - commons.length];
        new ShiftRegister(commons.length, powerUp).copyTo(commons);
        new ShiftRegister(segments.length, powerUp).copyTo(segments);
        this.commonRegister = new ShiftRegister(commons.length, powerUp);
        this.segmentRegister = new ShiftRegister(segments.length, powerUp);
        this.checks = new DriverChecks(spec, pins, commons.length, segments.length, violations);
        this.glass = glass;
        this.blanked = board.drive().dpi().isPresent();
    }

    @Override
    public void begin(FirstSample first) {
        if (pins.begin(first) || first.afterGap()) {
            checks.joinLate();
        }
    }

    @Override
    public void pinsChanged(long nanos, int driven, int high) {
        pins.update(nanos, driven, high);
        checks.check(nanos);
        if (pins.cl2().fell()) {
            segmentRegister.shiftIn(pins.d().isHigh());
        }
        if (pins.cl1().fell()) {
            segmentRegister.copyTo(segments);
        }
        if (hd44100 ? pins.cl1().rose() : pins.cl1().fell()) {
            commonRegister.shiftIn(pins.flm().isHigh());
            commonsMoved = true;
        }
        // As a common driver, the HD44100 hides its register behind a latch that CL2's rise loads.
        boolean commonsShown = commonsMoved && (!hd44100 || pins.cl2().rose());
        if (commonsShown) {
            commonRegister.copyTo(commons);
            commonsMoved = false;
        }
        if (checks.isInTheDark()) {
            if (pins.vlcd().isHigh()) {
                glass.hide(nanos);
            } else {
                driveGlass(nanos);
            }
            return;
        }
        if (commonsShown
                || pins.cl1().fell()
                || pins.m().changed()
                || pins.vlcd().changed()) {
            driveGlass(nanos);
        }
        if (blanked) {
            followPolarity(nanos);
        }
    }

    /** On DPI, M dips in blanking, which a clock pulse is never in; and it idles with no common selected. */
    private void followPolarity(long nanos) {
        if (pins.vlcd().changed() || (pins.cl2().rose() && selected > 0)) {
            markCycle();
            glass.apply(nanos);
        }
    }

    private void driveGlass(long nanos) {
        selected = 0;
        for (int line = 0; line < commons.length; line++) {
            selected += commons[line] ? 1 : 0;
            glass.drive(line, tap(commons[line] ? bias : 1));
        }
        for (int column = 0; column < segments.length; column++) {
            // The leftmost dot went in first, so it is the furthest along.
            glass.drive(commons.length + column, tap(segments[segments.length - 1 - column] ? 0 : 2));
        }
        checks.checkSelected(nanos, selected);
        if (!blanked) {
            markCycle();
        }
        glass.apply(nanos);
    }

    private void markCycle() {
        glass.markCycle(
                (selected > 0 || !blanked) && pins.m().isHigh() && pins.vlcd().isHigh());
    }

    /** A tap of the bias ladder, counted from the bottom, or from the top while M is high. */
    private double tap(int parts) {
        return pins.vlcd().isHigh() ? volts * (pins.m().isHigh() ? bias - parts : parts) / bias : 0;
    }
}
