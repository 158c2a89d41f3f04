package dev.bareglass.boards.internal;

import dev.bareglass.boards.internal.spec.BoardSpec;
import dev.bareglass.boards.internal.spec.Electrode;
import dev.bareglass.boards.internal.spec.GlassSpec;
import dev.bareglass.boards.internal.spec.Shape;
import dev.bareglass.firmware.Display;
import dev.bareglass.firmware.SegmentDisplay;
import dev.bareglass.firmware.internal.display.Drive;
import dev.bareglass.firmware.internal.scheme.Electrodes;
import dev.bareglass.firmware.internal.scheme.StaticDrive;
import dev.bareglass.firmware.internal.segments.SegmentGlass;
import dev.bareglass.firmware.internal.segments.SegmentLayout;
import dev.bareglass.hal.Backend;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Picks the scheme, wiring and display that a description calls for. */
final class Assembly {
    private final BoardSpec spec;
    private final Drive drive;

    Assembly(BoardSpec spec) {
        GlassSpec glass = spec.glass();
        Electrodes electrodes = new Electrodes(
                glass.electrodes().stream().map(Electrode::name).toList(),
                glass.commons(),
                glass.elements().stream()
                        .map(element -> new Electrodes.Crossing(element.segment(), element.common()))
                        .toList());
        this.spec = spec;
        this.drive = new Drive(
                electrodes,
                new StaticDrive(electrodes),
                Wirings.of(spec),
                spec.drive().hz(),
                spec.drive().contrast());
    }

    Class<? extends Display> kind() {
        return SegmentDisplay.class;
    }

    /** Compiles a picture, to find timing that cannot work before any pin moves. */
    void rehearse() {
        drive.compile(new BitSet());
    }

    Display open(Backend backend) {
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
                        spec.wired(Shape.COLON, digit)))
                .toList();
        return new SegmentLayout(digits, spec.wired(Shape.MINUS, 0), byName);
    }
}
