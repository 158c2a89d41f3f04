package dev.bareglass.firmware.internal.segments;

import dev.bareglass.firmware.CannotShowException;
import dev.bareglass.firmware.SegmentDisplay;
import dev.bareglass.firmware.TestPattern;
import dev.bareglass.firmware.internal.display.Beat;
import dev.bareglass.firmware.internal.display.DrivenPanel;
import dev.bareglass.firmware.internal.display.ElementDrive;
import dev.bareglass.firmware.internal.display.Patterns;
import dev.bareglass.firmware.internal.display.SceneDisplay;
import dev.bareglass.firmware.internal.scheme.CorrelationDrive;
import dev.bareglass.firmware.internal.scheme.DriveScheme;
import dev.bareglass.hal.Backend;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** A segment display. */
public final class SegmentGlass extends SceneDisplay<BitSet, SegmentScene> implements SegmentDisplay {
    private final SegmentLayout layout;
    private final DriveScheme scheme;
    private final Typesetter typesetter;

    public SegmentGlass(Backend backend, ElementDrive drive, SegmentLayout layout) {
        super(backend.clock(), new DrivenPanel<>(backend, drive, new BitSet()), SegmentScene.CLEAR);
        this.layout = layout;
        this.scheme = drive.scheme();
        this.typesetter = new Typesetter(layout);
    }

    @Override
    public void show(String... rows) {
        if (rows.length > 1) {
            throw new CannotShowException("this glass has one row, and " + rows.length + " were given");
        }
        change(scene -> scene.withPicture(typesetter.text(String.join("", rows))));
    }

    @Override
    public void showNumber(double value, int decimals) {
        change(scene -> scene.withPicture(typesetter.number(value, decimals)));
    }

    @Override
    public void showNumberOrDashes(double value, int decimals) {
        try {
            showNumber(value, decimals);
        } catch (CannotShowException e) {
            // Decimals that have no point on this glass are a mistake in the program, and no reading out of range.
            typesetter.number(Math.pow(10, -decimals), decimals);
            try {
                change(scene -> scene.withPicture(typesetter.dashes()));
            } catch (CannotShowException noDashes) {
                show("");
            }
        }
    }

    @Override
    public void showSegments(String... names) {
        change(scene -> scene.withPicture(layout.named(names)));
    }

    @Override
    public void scroll(String text, Duration step) {
        List<BitSet> positions = typesetter.scroll(text);
        if (scheme instanceof CorrelationDrive marks && !marks.canShow(positions)) {
            throw new CannotShowException(
                    "this glass has no blank digit, so text cannot scroll on it; show digits that fill it,"
                            + " as in 0042, without scrolling");
        }
        change(scene -> scene.withScroll(positions, Beat.of(nanos(), step)));
    }

    @Override
    public void setSymbol(String name, boolean dark) {
        change(scene -> scene.withSymbols(layout.named(name), dark));
    }

    @Override
    public void blink(String... names) {
        String[] all = layout.elementsByName().keySet().toArray(String[]::new);
        change(scene -> scene.withBlinking(layout.named(names.length == 0 ? all : names)));
    }

    @Override
    public void stopBlinking() {
        change(scene -> scene.withBlinking(new BitSet()));
    }

    @Override
    public void clear() {
        change(scene -> SegmentScene.CLEAR);
    }

    @Override
    public void showPattern(TestPattern pattern, long step) {
        change(scene ->
                SegmentScene.CLEAR.withPicture(pattern == TestPattern.COUNT ? count(step) : pick(pattern, step)));
    }

    private BitSet count(long step) {
        int digits =
                (int) layout.digits().stream().filter(digit -> !digit.isHalf()).count();
        return typesetter.text(Patterns.count(step, digits));
    }

    private BitSet pick(TestPattern pattern, long step) {
        if (scheme instanceof CorrelationDrive marks) {
            return Patterns.marks(marks.glass(), pattern, step);
        }
        List<List<Integer>> units = layout.units();
        BitSet dark = new BitSet();
        IntStream.range(0, units.size())
                .filter(unit -> Patterns.isDark(pattern, step, unit, 0, units.size(), 1))
                .forEach(unit -> units.get(unit).forEach(dark::set));
        return dark;
    }
}
