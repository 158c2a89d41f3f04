package dev.bareglass.boards.internal;

import dev.bareglass.boards.internal.spec.BoardSpec;
import dev.bareglass.boards.internal.spec.Electrode;
import dev.bareglass.boards.internal.spec.GlassSpec;
import dev.bareglass.boards.internal.spec.Layout;
import dev.bareglass.boards.internal.spec.Scheme;
import dev.bareglass.boards.internal.spec.Shape;
import dev.bareglass.boards.internal.spec.TimeshareSpec;
import dev.bareglass.firmware.DialDisplay;
import dev.bareglass.firmware.Display;
import dev.bareglass.firmware.PlotDisplay;
import dev.bareglass.firmware.SegmentDisplay;
import dev.bareglass.firmware.internal.display.ElementDrive;
import dev.bareglass.firmware.internal.marks.AnalogueClock;
import dev.bareglass.firmware.internal.marks.Plotter;
import dev.bareglass.firmware.internal.player.Workload;
import dev.bareglass.firmware.internal.port.PortPlan;
import dev.bareglass.firmware.internal.scheme.Codes;
import dev.bareglass.firmware.internal.scheme.CorrelationDrive;
import dev.bareglass.firmware.internal.scheme.DriveScheme;
import dev.bareglass.firmware.internal.scheme.Electrodes;
import dev.bareglass.firmware.internal.scheme.HalfBiasDrive;
import dev.bareglass.firmware.internal.scheme.MajorityDrive;
import dev.bareglass.firmware.internal.scheme.RandomCodes;
import dev.bareglass.firmware.internal.scheme.StaticDrive;
import dev.bareglass.firmware.internal.scheme.WalshCodes;
import dev.bareglass.firmware.internal.segments.SegmentGlass;
import dev.bareglass.firmware.internal.segments.SegmentLayout;
import dev.bareglass.hal.Backend;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Glass whose pictures are sets of dark elements: segments, plots and dials. */
final class ElementAssembly implements Assembly {
    private final BoardSpec spec;
    private final ElementDrive drive;

    ElementAssembly(BoardSpec spec) {
        GlassSpec glass = spec.glass();
        Electrodes electrodes = new Electrodes(
                glass.electrodes().stream().map(Electrode::name).toList(),
                glass.commons(),
                glass.elements().stream()
                        .map(element -> new Electrodes.Crossing(element.name(), element.segment(), element.common()))
                        .toList());
        this.spec = spec;
        this.drive = new ElementDrive(
                electrodes,
                scheme(spec, electrodes),
                Wirings.of(spec),
                spec.drive().hz(),
                spec.drive().contrast(),
                glass.optics().v10() / spec.drive().volts());
    }

    private static DriveScheme scheme(BoardSpec spec, Electrodes glass) {
        Scheme scheme = spec.drive().scheme();
        if (scheme instanceof Scheme.Correlation correlation) {
            Codes codes = correlation.randomSeed().isPresent()
                    ? new RandomCodes(glass.commons(), correlation.randomSeed().getAsInt())
                    : new WalshCodes(glass.commons());
            return new CorrelationDrive(glass, codes, spec.glass().layout() instanceof Layout.Plot);
        }
        return scheme instanceof Scheme.HalfBias
                ? new HalfBiasDrive(glass)
                : scheme instanceof Scheme.Majority ? new MajorityDrive(glass) : new StaticDrive(glass);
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
        drive.compile(new BitSet());
    }

    @Override
    public Display open(Backend backend) {
        if (spec.glass().layout() instanceof Layout.Plot) {
            return new Plotter(backend, drive);
        }
        return spec.glass().layout() instanceof Layout.Dial
                ? new AnalogueClock(backend, drive)
                : new SegmentGlass(backend, drive, layout());
    }

    private SegmentLayout layout() {
        Map<String, Integer> byName = new LinkedHashMap<>();
        for (int element = 0; element < spec.glass().elements().size(); element++) {
            if (spec.isWired(element)) {
                byName.put(spec.glass().elements().get(element).name(), element);
            }
        }
        List<SegmentLayout.Digit> digits = spec.wiredDigits().stream()
                .map(digit -> new SegmentLayout.Digit(
                        digit,
                        spec.glass().strokes(digit),
                        spec.wired(Shape.POINT, digit),
                        spec.wired(Shape.COLON, digit),
                        spec.wiring() instanceof TimeshareSpec port
                                && port.bcdByDigit().containsKey(digit)))
                .toList();
        return new SegmentLayout(digits, spec.wired(Shape.MINUS, 0), byName);
    }

    @Override
    public Optional<PortPlan> plan() {
        return Optional.of(drive.plan());
    }

    @Override
    public boolean needsWholeCore(long writeNanos) {
        return Workload.needsWholeCore(drive.busiest(new BitSet()), drive.plan(), writeNanos);
    }
}
