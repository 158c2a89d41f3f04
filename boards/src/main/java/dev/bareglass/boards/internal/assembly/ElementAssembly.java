package dev.bareglass.boards.internal.assembly;

import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.boards.description.GlassSpec;
import dev.bareglass.boards.description.Layout;
import dev.bareglass.boards.description.Scheme;
import dev.bareglass.firmware.DialDisplay;
import dev.bareglass.firmware.Display;
import dev.bareglass.firmware.PlotDisplay;
import dev.bareglass.firmware.SegmentDisplay;
import dev.bareglass.firmware.internal.display.ElementDrive;
import dev.bareglass.firmware.internal.marks.AnalogueClock;
import dev.bareglass.firmware.internal.marks.Plotter;
import dev.bareglass.firmware.internal.player.Output;
import dev.bareglass.firmware.internal.port.Wiring;
import dev.bareglass.firmware.internal.scheme.CorrelationDrive;
import dev.bareglass.firmware.internal.scheme.DriveScheme;
import dev.bareglass.firmware.internal.scheme.Electrodes;
import dev.bareglass.firmware.internal.scheme.HalfBiasDrive;
import dev.bareglass.firmware.internal.scheme.MajorityDrive;
import dev.bareglass.firmware.internal.scheme.RandomCodes;
import dev.bareglass.firmware.internal.scheme.ResistorBiasDrive;
import dev.bareglass.firmware.internal.scheme.StaticDrive;
import dev.bareglass.firmware.internal.scheme.WalshCodes;
import dev.bareglass.firmware.internal.segments.SegmentGlass;
import dev.bareglass.hal.Backend;
import java.util.BitSet;
import java.util.Optional;

/** Glass whose pictures are sets of dark elements: segments, plots and dials. */
public final class ElementAssembly implements Assembly {
    private final BoardSpec spec;
    private final ElementDrive drive;

    public ElementAssembly(BoardSpec spec, Wiring wiring, Output output) {
        GlassSpec glass = spec.glass();
        Electrodes electrodes = new Electrodes(
                spec.lines(),
                glass.commons(),
                glass.elements().stream()
                        .map(element -> new Electrodes.Crossing(element.name(), element.segment(), element.common()))
                        .toList());
        this.spec = spec;
        this.drive = new ElementDrive(
                electrodes,
                scheme(spec, electrodes),
                wiring,
                output,
                spec.drive().hz(),
                spec.drive().contrast(),
                glass.optics().v10() / spec.drive().volts());
    }

    private static DriveScheme scheme(BoardSpec spec, Electrodes glass) {
        Scheme scheme = spec.drive().scheme();
        return switch (scheme.method()) {
            case STATIC -> new StaticDrive(glass);
            case HALF_BIAS -> new HalfBiasDrive(glass);
            case RESISTOR_BIAS -> new ResistorBiasDrive(glass, Math.sqrt(scheme.offMeanSquare(glass.commons())));
            case MAJORITY -> new MajorityDrive(glass);
            case CORRELATION ->
                new CorrelationDrive(
                        glass,
                        scheme.randomSeed().isPresent()
                                ? new RandomCodes(
                                        glass.commons(), scheme.randomSeed().getAsInt())
                                : new WalshCodes(glass.commons()),
                        spec.glass().layout() instanceof Layout.Plot);
            case SCAN, SELF_DRIVEN, CONTROLLER ->
                throw new IllegalArgumentException("the Pi makes no waveform of its elements");
        };
    }

    @Override
    public Class<? extends Display> kind() {
        Layout layout = spec.glass().layout();
        return layout instanceof Layout.Plot
                ? PlotDisplay.class
                : layout instanceof Layout.Dial ? DialDisplay.class : SegmentDisplay.class;
    }

    @Override
    public void rehearse() {
        drive.output().rehearse(drive.compile(new BitSet()));
    }

    @Override
    public Display open(Backend backend) {
        if (spec.glass().layout() instanceof Layout.Plot) {
            return new Plotter(backend, drive);
        }
        return spec.glass().layout() instanceof Layout.Dial
                ? new AnalogueClock(backend, drive)
                : new SegmentGlass(backend, drive, SegmentLayouts.of(spec));
    }

    @Override
    public Optional<Output> output() {
        return Optional.of(drive.output());
    }

    @Override
    public double coreShare(long writeNanos) {
        return drive.output().coreShare(drive.busiest(new BitSet()), writeNanos);
    }
}
