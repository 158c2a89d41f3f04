package dev.bareglass.firmware.internal.marks;

import dev.bareglass.firmware.CannotShowException;
import dev.bareglass.firmware.DialDisplay;
import dev.bareglass.firmware.DialPicture;
import dev.bareglass.firmware.TestPattern;
import dev.bareglass.firmware.internal.display.DrivenPanel;
import dev.bareglass.firmware.internal.display.ElementDrive;
import dev.bareglass.firmware.internal.display.Moment;
import dev.bareglass.firmware.internal.display.Patterns;
import dev.bareglass.firmware.internal.display.PictureDisplay;
import dev.bareglass.firmware.internal.scheme.Electrodes;
import dev.bareglass.hal.Backend;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.BitSet;
import java.util.Locale;
import java.util.Optional;

/** Three rings of dots as a matrix of 12 rows: five columns of seconds, five of minutes and one of hours. */
public final class AnalogueClock extends PictureDisplay<DialPicture, BitSet> implements DialDisplay {
    private static final int ROWS = 12;
    private static final int COLUMNS = 11;
    private static final int RING = 5;

    private final Electrodes glass;

    public AnalogueClock(Backend backend, ElementDrive drive) {
        super(backend.clock(), new DrivenPanel<>(backend, drive, new BitSet()), DialPicture.BLANK);
        this.glass = drive.glass();
    }

    /** The dark dots, row by row: all but the three hands. */
    static BitSet face(LocalTime time) {
        BitSet dark = new BitSet();
        dark.set(0, ROWS * COLUMNS);
        dark.clear(time.getSecond() / RING * COLUMNS + time.getSecond() % RING);
        dark.clear(time.getMinute() / RING * COLUMNS + RING + time.getMinute() % RING);
        dark.clear(time.getHour() % ROWS * COLUMNS + 2 * RING);
        return dark;
    }

    @Override
    public void show(LocalTime time) {
        show(DialPicture.BLANK.withText(time.withNano(0).toString()));
    }

    @Override
    public void show(String... rows) {
        show(parsed(String.join(" ", rows)));
    }

    private static LocalTime parsed(String text) {
        try {
            return LocalTime.parse(text.strip(), DateTimeFormatter.ofPattern("H:mm[:ss]", Locale.ROOT));
        } catch (DateTimeParseException e) {
            throw new CannotShowException("a clock face shows only a time of day, like 10:08:42");
        }
    }

    @Override
    protected BitSet draw(DialPicture next, Moment at) {
        String text = String.join(" ", next.text());
        return next.clock()
                .map(at::time)
                .or(() -> text.isBlank() ? Optional.empty() : Optional.of(parsed(text)))
                .map(AnalogueClock::face)
                .orElseGet(BitSet::new);
    }

    @Override
    protected BitSet drawPattern(DialPicture next, TestPattern pattern, long step, Moment at) {
        return pattern == TestPattern.COUNT
                ? face(LocalTime.MIDNIGHT.plusSeconds(step))
                : Patterns.marks(glass, pattern, step);
    }

    @Override
    protected DialPicture cleared(DialPicture old) {
        return DialPicture.BLANK;
    }
}
