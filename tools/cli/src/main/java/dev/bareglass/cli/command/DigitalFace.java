package dev.bareglass.cli.command;

import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.boards.description.Scheme;
import dev.bareglass.boards.description.Shape;
import dev.bareglass.firmware.CannotShowException;
import dev.bareglass.firmware.Display;
import dev.bareglass.firmware.SegmentDisplay;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.BiConsumer;

/** The time on segment glass: with seconds if there are six digits, and a colon, a point or nothing between. */
final class DigitalFace implements BiConsumer<Display, LocalTime> {
    private final DateTimeFormatter format;
    private final List<String> blinking = new ArrayList<>();

    DigitalFace(BoardSpec board, boolean twelveHours, boolean blink) {
        List<Integer> digits = board.wiredDigits();
        if (digits.size() < 4) {
            throw new CannotShowException(
                    "a clock needs four digits, and " + board.name() + " has " + digits.size() + "; use another board");
        }
        int first = digits.size() - (digits.size() < 6 ? 4 : 6);
        boolean halfDigit = board.glass().strokes(digits.get(first)).size() == 1;
        // Glass that is driven by correlation has no blank digit.
        String toTwelve = board.drive().scheme().method() == Scheme.Method.CORRELATION ? "hh" : "h";
        StringBuilder pattern = new StringBuilder(twelveHours || halfDigit ? toTwelve : "HH");
        for (int field = first + 2; field < digits.size(); field += 2) {
            OptionalInt colon = board.wired(Shape.COLON, digits.get(field - 1));
            OptionalInt mark = colon.isPresent() ? colon : board.wired(Shape.POINT, digits.get(field - 1));
            pattern.append(colon.isPresent() ? ":" : mark.isPresent() ? "." : "")
                    .append(field == first + 2 ? "mm" : "ss");
            mark.stream()
                    .filter(element -> blink)
                    .forEach(element ->
                            blinking.add(board.glass().elements().get(element).name()));
        }
        this.format = DateTimeFormatter.ofPattern(pattern.toString(), Locale.ROOT);
    }

    @Override
    public void accept(Display display, LocalTime time) {
        display.show(format.format(time));
        if (!blinking.isEmpty()) {
            ((SegmentDisplay) display).blink(blinking.toArray(String[]::new));
        }
    }
}
