package dev.bareglass.boards.internal;

import dev.bareglass.boards.internal.spec.BoardSpec;
import dev.bareglass.boards.internal.spec.Electrode;
import dev.bareglass.boards.internal.spec.GlassSpec;
import dev.bareglass.boards.internal.spec.Shape;
import dev.bareglass.boards.internal.spec.TimeshareSpec;
import dev.bareglass.firmware.Display;
import dev.bareglass.firmware.SegmentDisplay;
import dev.bareglass.firmware.internal.display.ElementDrive;
import dev.bareglass.firmware.internal.scheme.Electrodes;
import dev.bareglass.firmware.internal.scheme.StaticDrive;
import dev.bareglass.firmware.internal.segments.SegmentGlass;
import dev.bareglass.firmware.internal.segments.SegmentLayout;
import dev.bareglass.hal.Backend;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Segment glass. */
final class SegmentAssembly implements Assembly {
    private final BoardSpec spec;
    private final ElementDrive drive;

    SegmentAssembly(BoardSpec spec) {
        GlassSpec glass = spec.glass();
        Electrodes electrodes = new Electrodes(
                glass.electrodes().stream().map(Electrode::name).toList(),
                glass.commons(),
                glass.elements().stream()
                        .map(element -> new Electrodes.Crossing(element.segment(), element.common()))
                        .toList());
        this.spec = spec;
        this.drive = new ElementDrive(
                electrodes,
                new StaticDrive(electrodes),
                Wirings.of(spec),
                spec.drive().hz(),
                spec.drive().contrast());
    }

    @Override
    public Class<? extends Display> kind() {
        return SegmentDisplay.class;
    }

    @Override
    public void rehearse() {
        drive.compile(new BitSet());
    }

    @Override
    public Display open(Backend backend) {
        return new SegmentGlass(backend, drive, layout());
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
}
