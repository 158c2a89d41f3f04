package dev.bareglass.firmware;

import java.time.LocalTime;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A clock in a {@link Picture}, laid out as suits the glass. Where its text would blink, only its colon does.
 *
 * @param twelveHours whether it counts from 1 to 12, as it always does on a half digit
 * @param row its row or field, beside other text; if empty, it goes where it fits best
 * @param start the time that it runs on from, once shown; if empty, it tells the system's local time
 */
public record TimeOfDay(boolean twelveHours, OptionalInt row, Optional<LocalTime> start) {
    /** The local time, in 24 hours. */
    public static final TimeOfDay LOCAL = new TimeOfDay(false, OptionalInt.empty(), Optional.empty());

    /** The same clock in one row or field, counted from 0. */
    public TimeOfDay inRow(int index) {
        return new TimeOfDay(twelveHours, OptionalInt.of(index), start);
    }
}
