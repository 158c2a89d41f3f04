package dev.bareglass.firmware.internal.segments;

import dev.bareglass.firmware.CannotShowException;
import dev.bareglass.firmware.SegmentDisplay;
import dev.bareglass.firmware.internal.display.Drive;
import dev.bareglass.firmware.internal.display.DrivenGlass;
import dev.bareglass.firmware.internal.display.Film;
import dev.bareglass.hal.Backend;
import java.time.Duration;
import java.util.BitSet;

/** A segment display: it keeps what was asked for, and compiles all of it anew on each call. */
public final class SegmentGlass extends DrivenGlass implements SegmentDisplay {
    private static final Duration SHORTEST_SCROLL_STEP = Duration.ofMillis(50);

    private final SegmentLayout layout;
    private final Typesetter typesetter;
    private Film text = Film.still(new BitSet());
    private BitSet symbols = new BitSet();
    private BitSet blinking = new BitSet();

    public SegmentGlass(Backend backend, Drive drive, SegmentLayout layout) {
        super(backend, drive);
        this.layout = layout;
        this.typesetter = new Typesetter(layout);
    }

    @Override
    public synchronized void show(String... rows) {
        if (rows.length > 1) {
            throw new CannotShowException("this glass has one row, and " + rows.length + " were given");
        }
        update(Film.still(typesetter.text(String.join("", rows))), symbols, blinking);
    }

    @Override
    public synchronized void showNumber(double value, int decimals) {
        update(Film.still(typesetter.number(value, decimals)), symbols, blinking);
    }

    @Override
    public synchronized void showSegments(String... names) {
        update(Film.still(layout.named(names)), symbols, blinking);
    }

    @Override
    public synchronized void scroll(String scrolled, Duration step) {
        if (step.compareTo(SHORTEST_SCROLL_STEP) < 0) {
            throw new CannotShowException("a scroll step of " + step.toMillis() + " ms is faster than the glass; use "
                    + SHORTEST_SCROLL_STEP.toMillis() + " ms or more");
        }
        update(Film.of(typesetter.scroll(scrolled), step), symbols, blinking);
    }

    @Override
    public synchronized void setSymbol(String name, boolean dark) {
        BitSet changed = (BitSet) symbols.clone();
        layout.named(name).stream().forEach(element -> changed.set(element, dark));
        update(text, changed, blinking);
    }

    @Override
    public synchronized void blink(String... names) {
        String[] all = layout.elementsByName().keySet().toArray(String[]::new);
        update(text, symbols, layout.named(names.length == 0 ? all : names));
    }

    @Override
    public synchronized void stopBlinking() {
        update(text, symbols, new BitSet());
    }

    @Override
    public synchronized void clear() {
        update(Film.still(new BitSet()), new BitSet(), new BitSet());
    }

    private void update(Film newText, BitSet newSymbols, BitSet newBlinking) {
        play(newText.map(dark -> dark.or(newSymbols)).blinking(dark -> dark.andNot(newBlinking)));
        text = newText;
        symbols = newSymbols;
        blinking = newBlinking;
    }
}
