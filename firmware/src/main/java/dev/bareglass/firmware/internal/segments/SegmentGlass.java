package dev.bareglass.firmware.internal.segments;

import dev.bareglass.firmware.CannotShowException;
import dev.bareglass.firmware.SegmentDisplay;
import dev.bareglass.firmware.SegmentPicture;
import dev.bareglass.firmware.TestPattern;
import dev.bareglass.firmware.internal.display.ChipPanel;
import dev.bareglass.firmware.internal.display.DrivenPanel;
import dev.bareglass.firmware.internal.display.ElementDrive;
import dev.bareglass.firmware.internal.display.Moment;
import dev.bareglass.firmware.internal.display.Panel;
import dev.bareglass.firmware.internal.display.PictureDisplay;
import dev.bareglass.firmware.internal.scheme.CorrelationDrive;
import dev.bareglass.hal.Backend;
import dev.bareglass.hal.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** A segment display. Each method is an edit of its picture. */
public final class SegmentGlass extends PictureDisplay<SegmentPicture, BitSet> implements SegmentDisplay {
    private final SegmentLayout layout;
    private final SegmentFrames frames;

    public SegmentGlass(Backend backend, ElementDrive drive, SegmentLayout layout) {
        this(
                backend.clock(),
                new DrivenPanel<>(backend, drive, new BitSet()),
                layout,
                Optional.of(drive.scheme())
                        .filter(CorrelationDrive.class::isInstance)
                        .map(CorrelationDrive.class::cast));
    }

    /** Takes a chip over, and starts it with a clear glass. */
    public static SegmentGlass on(Clock clock, ChipPanel<BitSet> chip, SegmentLayout layout) {
        return started(new SegmentGlass(clock, chip, layout, Optional.empty()));
    }

    private SegmentGlass(
            Clock clock, Panel<BitSet> panel, SegmentLayout layout, Optional<CorrelationDrive> correlation) {
        super(clock, panel, SegmentPicture.BLANK);
        this.layout = layout;
        this.frames = new SegmentFrames(layout, correlation);
    }

    @Override
    protected BitSet draw(SegmentPicture next, Moment at) {
        return frames.at(next, at);
    }

    @Override
    protected BitSet drawPattern(SegmentPicture next, TestPattern pattern, long step, Moment at) {
        return frames.pattern(pattern, step);
    }

    @Override
    protected SegmentPicture cleared(SegmentPicture old) {
        return SegmentPicture.BLANK;
    }

    @Override
    protected boolean mayRefuseLater() {
        return true;
    }

    @Override
    public void show(String... rows) {
        edit(old -> withoutText(old).withText(rows));
    }

    @Override
    public int fields() {
        return layout.fields().size();
    }

    @Override
    public void setField(int field, String text) {
        BitSet area = layout.field(field).elements();
        edit(old -> {
            List<String> rows = new ArrayList<>(old.text());
            rows.addAll(Collections.nCopies(Math.max(0, field + 1 - rows.size()), ""));
            rows.set(field, text);
            Map<Integer, Duration> running = frames.running(old);
            running.remove(field);
            return old.withText(rows.toArray(String[]::new))
                    .withScroll(false)
                    .withMarquees(running)
                    .withSegments(field == 0 ? new String[0] : without(old.segments(), area))
                    .withClock(old.clock()
                            .filter(clock -> clock.row().orElse(field) != field)
                            .orElse(null));
        });
    }

    @Override
    public Map<String, Integer> levels() {
        Map<String, Integer> steps = new LinkedHashMap<>();
        layout.levels().forEach((name, elements) -> steps.put(name, elements.size()));
        return Collections.unmodifiableMap(steps);
    }

    @Override
    public void setLevel(String name, int steps) {
        BitSet area = new BitSet();
        layout.level(name).forEach(area::set);
        edit(old -> {
            Map<String, Integer> levels = new LinkedHashMap<>(old.levels());
            levels.keySet().removeIf(other -> layout.level(other).equals(layout.level(name)));
            levels.put(name, steps);
            return old.withLevels(levels).withSymbols(without(old.symbols(), area));
        });
    }

    @Override
    public void showNumber(double value, int decimals) {
        show(frames.firstField().number(value, decimals));
    }

    @Override
    public void showNumberOrDashes(double value, int decimals) {
        try {
            showNumber(value, decimals);
        } catch (CannotShowException e) {
            // Decimals that have no point on this glass are a mistake in the program, and no reading out of range.
            frames.firstField().text(frames.firstField().number(Math.pow(10, -decimals), decimals));
            try {
                showSegments(layout.namesOf(frames.firstField().dashes()));
            } catch (CannotShowException noDashes) {
                show("");
            }
        }
    }

    @Override
    public void showSegments(String... names) {
        edit(old -> withoutText(old).withSegments(names));
    }

    @Override
    public void scroll(String text, Duration step) {
        edit(old -> withoutText(old).withText(text).withMarquees(Map.of(0, step)));
    }

    @Override
    public void setSymbol(String name, boolean dark) {
        BitSet elements = layout.named(List.of(name));
        edit(old -> {
            // A level that it is part of can no longer be told by its number of steps.
            BitSet symbols = layout.named(old.symbols());
            Map<String, Integer> levels = new LinkedHashMap<>(old.levels());
            old.levels().forEach((level, steps) -> {
                if (layout.level(level).stream().anyMatch(elements::get)) {
                    layout.level(level, steps).forEach(symbols::set);
                    levels.remove(level);
                }
            });
            elements.stream().forEach(element -> symbols.set(element, dark));
            return old.withLevels(levels).withSymbols(layout.namesOf(symbols));
        });
    }

    @Override
    public void blink(String... names) {
        edit(old -> steady(old).withBlink(names.length == 0).withBlinkingSegments(names));
    }

    @Override
    public void stopBlinking() {
        edit(SegmentGlass::steady);
    }

    private static SegmentPicture steady(SegmentPicture old) {
        return old.withBlink(false).withBlinkingRows(Set.of()).withBlinkingSegments();
    }

    private static SegmentPicture withoutText(SegmentPicture old) {
        return old.withText().withSegments().withClock(null).withScroll(false).withMarquees(Map.of());
    }

    private String[] without(List<String> names, BitSet area) {
        BitSet elements = layout.named(names);
        elements.andNot(area);
        return layout.namesOf(elements);
    }

    /** A pattern that is edited becomes the segments of its first step. */
    private void edit(UnaryOperator<SegmentPicture> edit) {
        change(old -> edit.apply(old.pattern()
                .map(run ->
                        SegmentPicture.BLANK.withSegments(layout.namesOf(frames.pattern(run.pattern(), run.first()))))
                .orElse(old)));
    }
}
