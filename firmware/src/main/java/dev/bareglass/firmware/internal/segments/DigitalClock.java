package dev.bareglass.firmware.internal.segments;

import dev.bareglass.firmware.CannotShowException;
import dev.bareglass.firmware.TimeOfDay;
import java.time.LocalTime;
import java.time.temporal.ChronoField;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The time on segment glass: with seconds if there are six digits, and a colon, a point or nothing between. */
final class DigitalClock {
    private static final Pattern SIGN = Pattern.compile("(?i)AM|PM|24H");

    final int field;

    /** The colons or points. */
    final BitSet marks = new BitSet();

    private final SegmentLayout layout;
    private final boolean toTwelve;
    private final String format;

    /** {@code hasNoBlank} is for glass on which every digit must show something. */
    DigitalClock(SegmentLayout layout, TimeOfDay clock, boolean hasNoBlank) {
        this.layout = layout;
        field = clock.row().orElseGet(this::bestField);
        List<Digit> digits = layout.field(field).digits();
        if (digits.size() < 4) {
            throw new CannotShowException(
                    "a clock needs four digits, and " + (layout.fields().size() == 1 ? "this board" : "its field")
                            + " has " + digits.size() + "; use another");
        }
        int first = firstDigit(digits);
        int end = first + (digits.size() - first < 6 ? 4 : 6);
        toTwelve = clock.twelveHours() || digits.get(first).form('2').isEmpty();
        // A watch's first digit may have no 0.
        boolean padded = hasNoBlank || (!toTwelve && digits.get(first).form('0').isPresent());
        // Spaces hold it in place, where a number would go to the right.
        StringBuilder pattern = new StringBuilder(" ".repeat(first) + (padded ? "%02d" : "%2d"));
        for (int place = first + 2; place < end; place += 2) {
            Digit before = digits.get(place - 1);
            pattern.append(before.colon.isPresent() ? ":" : before.point.isPresent() ? "." : "")
                    .append("%02d");
            (before.colon.isPresent() ? before.colon : before.point).ifPresent(marks::set);
        }
        format = pattern + " ".repeat(digits.size() - end);
    }

    /** At the right; or on a long row, such as a watch's whose fields are not yet described, before the first colon. */
    private static int firstDigit(List<Digit> digits) {
        return IntStream.range(0, digits.size() > 6 ? digits.size() - 3 : 0)
                .filter(place -> digits.get(place + 1).colon.isPresent())
                .findFirst()
                .orElse(digits.size() - (digits.size() < 6 ? 4 : 6));
    }

    /** Of those that are long enough, the first that has a colon, or else the first. */
    private int bestField() {
        return IntStream.range(0, layout.fields().size())
                .filter(index -> layout.field(index).digits().size() >= 4)
                .boxed()
                .min(Comparator.comparing(
                        index -> layout.field(index).digits().stream().noneMatch(digit -> digit.colon.isPresent())))
                .orElse(0);
    }

    String text(LocalTime time) {
        int hour = toTwelve ? time.get(ChronoField.CLOCK_HOUR_OF_AMPM) : time.getHour();
        return String.format(Locale.ROOT, format, hour, time.getMinute(), time.getSecond());
    }

    /** Darkens AM, PM or 24H, if the glass has them, and clears the others. */
    void setSigns(BitSet dark, LocalTime time) {
        String wanted = toTwelve ? (time.getHour() < 12 ? "AM" : "PM") : "24H";
        layout.elementsByName().forEach((name, element) -> {
            if (SIGN.matcher(name).matches()) {
                dark.set(element, name.equalsIgnoreCase(wanted));
            }
        });
    }
}
