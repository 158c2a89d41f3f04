package dev.bareglass.firmware.internal.hardware.drivers;

import dev.bareglass.firmware.CannotShowException;
import dev.bareglass.firmware.internal.characters.Frame;
import dev.bareglass.firmware.internal.display.Drive;
import dev.bareglass.firmware.internal.player.Output;
import dev.bareglass.firmware.internal.scheme.Phase;
import dev.bareglass.firmware.internal.scheme.ScanDrive;
import dev.bareglass.firmware.internal.waveform.Step;
import dev.bareglass.firmware.internal.waveform.StepTooShortException;
import dev.bareglass.firmware.internal.waveform.Waveform;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Compiles a frame into two scans of opposite polarity.
 *
 * @param continuous whether the filler clocks are sent, or slept through
 * @param stride how many lines apart the scan takes them
 */
public record MatrixDrive(
        ScanSettings settings, ScanDrive scheme, DriverWiring wiring, Output output, boolean continuous, int stride)
        implements Drive<Frame> {

    @Override
    public Waveform compile(Frame frame) {
        List<BitSet> lines = RefreshCounters.lines(settings.grid(), frame);
        List<Integer> order = scheme.order(stride);
        int clocks = continuous ? settings.clocksPerLine() : settings.width();
        List<Step> steps = new ArrayList<>();
        for (boolean polarity : new boolean[] {false, true}) {
            for (int place = 0; place < order.size(); place++) {
                int common = order.get(place);
                Phase phase = new Phase(
                        scheme.levels(common, lines.get(common), polarity), stride * settings.lineNanos(), false);
                steps.add(wiring.step(
                        phase,
                        new DriverWiring.Line(
                                common, order.get((place + 1) % order.size()), polarity, lines.get(common), clocks)));
            }
        }
        try {
            return new Waveform(steps, scheme.electrodeNames());
        } catch (StepTooShortException e) {
            throw new CannotShowException("the line time is too short to shift " + clocks + " bits: " + e.getMessage()
                    + "; raise wiring.clock_hz, lower drive.oscillator_hz or drive.hz"
                    + (continuous ? ", or set drive.clock = \"gated\"" : ""));
        }
    }

    @Override
    public MatrixDrive withContrast(int percent) {
        if (percent != 100) {
            throw new CannotShowException(
                    "scanned glass has no dead time: its contrast is its LCD supply, drive.volts");
        }
        return this;
    }

    @Override
    public Waveform busiest(Frame frame) {
        try {
            return stride == 1 ? compile(frame) : withStride(stride / 2).busiest(frame);
        } catch (CannotShowException tooFast) {
            return compile(frame);
        }
    }

    MatrixDrive withStride(int newStride) {
        return new MatrixDrive(settings, scheme, wiring, output, continuous, newStride);
    }
}
