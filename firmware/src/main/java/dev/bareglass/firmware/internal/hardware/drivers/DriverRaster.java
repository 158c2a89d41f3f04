package dev.bareglass.firmware.internal.hardware.drivers;

import dev.bareglass.firmware.internal.dpi.ClockedPainter;
import dev.bareglass.firmware.internal.dpi.PixelFrame;
import dev.bareglass.firmware.internal.dpi.Raster;
import dev.bareglass.firmware.internal.port.Link;
import dev.bareglass.firmware.internal.scheme.Phase;
import dev.bareglass.firmware.internal.scheme.ScanDrive;
import dev.bareglass.firmware.internal.waveform.Step;
import dev.bareglass.firmware.internal.waveform.Transition;
import dev.bareglass.firmware.internal.waveform.Waveform;
import dev.bareglass.firmware.internal.waveform.Write;
import dev.bareglass.hal.ScanOut;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Matrix drivers on DPI. The frame's blanking is longer than a line of the glass, so no common may be selected in it:
 * each scan ends in a rest, in which the 1 has left the common driver.
 */
public final class DriverRaster implements Raster {
    private final ScanOut.Mode mode;
    private final Link.BitBang link;
    private final DriverWiring.Control control;
    private final ScanDrive scheme;
    private final DriverWiring wiring;
    private final ClockedPainter painter;

    public DriverRaster(ScanOut.Mode mode, Link.BitBang link, DriverWiring.Control control, ScanDrive scheme) {
        this.mode = mode;
        this.link = link;
        this.control = control;
        this.scheme = scheme;
        this.wiring = new DriverWiring(link, control, scheme.lines(), scheme.width());
        this.painter = new ClockedPainter(mode, link, control.logic() | link.pins(), control.polarity());
    }

    @Override
    public ScanOut.Mode mode() {
        return mode;
    }

    @Override
    public int pins() {
        return control.logic() | link.pins();
    }

    @Override
    public Optional<Write.Pins> enable() {
        return Optional.of(Write.Pins.high(control.supply()));
    }

    /** The scan with M high goes first, since blanking holds M low in the second rest. */
    @Override
    public PixelFrame paint(Waveform waveform) {
        List<Step> steps = waveform.played();
        int scan = steps.size() / 2;
        return painter.mirrored(resting(steps.subList(scan, 2 * scan), true), resting(steps.subList(0, scan), false));
    }

    /** The first line is loaded in the rest, which its filler would only lengthen. */
    private List<Step> resting(List<Step> scan, boolean polarity) {
        List<Step> steps = new ArrayList<>(scan);
        Step first = scan.get(0);
        Write.Shift line = (Write.Shift) first.transition().before().get(0);
        steps.set(
                0, loading(first, Write.Pins.high(control.firstLine()), new Write.Shift(line.bytes(), scheme.width())));
        // In a ring of lines the 1 would now enter again.
        Step last = steps.get(steps.size() - 1);
        steps.set(steps.size() - 1, new Step(last.levels(), withoutMarker(last.transition()), last.nanos(), 0));
        steps.add(unselected(polarity, line.bits(), 0));
        return steps;
    }

    /** With no common selected, every dot has the same small voltage, and M reverses it after each line's time. */
    @Override
    public PixelFrame idle() {
        return painter.mirrored(emptying(true), emptying(false));
    }

    private List<Step> emptying(boolean lastPolarity) {
        int lines = scheme.lines();
        return IntStream.rangeClosed(0, lines)
                .mapToObj(line -> unselected(
                        lastPolarity ^ ((lines - line) % 2 == 1),
                        line == 0 ? scheme.width() : 0,
                        mode.frameNanos() / 8 / (lines + 1)))
                .toList();
    }

    private Step unselected(boolean polarity, int clocks, long nanos) {
        Phase phase = new Phase(scheme.levels(-1, new BitSet(), polarity), nanos, true);
        Step step = wiring.step(phase, new DriverWiring.Line(0, 1, polarity, new BitSet(), clocks));
        return new Step(step.levels(), withoutMarker(step.transition()), nanos, 0);
    }

    private static Step loading(Step step, Write... before) {
        Transition rest = step.transition();
        return new Step(
                step.levels(),
                new Transition(List.of(before), rest.edge(), rest.after(), rest.leave()),
                step.nanos(),
                0);
    }

    private Transition withoutMarker(Transition transition) {
        UnaryOperator<List<Write>> without = writes -> writes.stream()
                .filter(write -> !write.equals(Write.Pins.high(control.firstLine())))
                .toList();
        return new Transition(
                transition.before(),
                transition.edge(),
                without.apply(transition.after()),
                without.apply(transition.leave()));
    }

    @Override
    public Chips chips() {
        return new DriverChips(link, control, scheme);
    }
}
