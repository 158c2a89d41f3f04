package dev.bareglass.firmware;

import java.time.Duration;
import java.util.Map;

/**
 * Glass with digits and symbols.
 *
 * <p>{@link #show} folds points and colons into their digit, and aligns numbers right and other text left. Segments go
 * by the names in the glass file ({@code "1A"}, {@code "DP2"}, {@code "COLON"}, {@code "LO BAT"}), in any letter case
 * that leaves no doubt. Text may end in the signs that {@code glass.units} lists, as in {@code "4.7kΩ"}. Symbols and
 * blinking stay as they are when the text changes, until {@link #clear}.
 */
public interface SegmentDisplay extends Display {
    /** How many readings the glass has: the groups in {@code glass.fields}. Each is a row for {@link #show}. */
    default int fields() {
        return 1;
    }

    /**
     * Shows text in one field, counted from 0, and leaves the others. The methods that take no field use the first, and
     * clear the others.
     */
    default void setField(int field, String text) {
        if (field != 0) {
            throw new CannotShowException("this display cannot set field " + field + " alone");
        }
        show(text);
    }

    /** The number of steps of each level in {@code glass.levels}, such as a battery sign. */
    default Map<String, Integer> levels() {
        return Map.of();
    }

    /** Darkens a level's lowest steps, and clears the rest. Like a symbol, it stays when the text changes. */
    default void setLevel(String name, int steps) {
        throw new CannotShowException("this display has no level named \"" + name + "\"");
    }

    /** Shows a number, rounded half up to a fixed count of decimals. */
    void showNumber(double value, int decimals);

    /**
     * The same for a reading that may go out of range: one that is NaN, or that the digits cannot hold, shows as
     * dashes. Glass that cannot show dashes goes clear.
     */
    default void showNumberOrDashes(double value, int decimals) {
        try {
            showNumber(value, decimals);
        } catch (CannotShowException e) {
            show("-");
        }
    }

    /** Shows these segments in place of text. */
    void showSegments(String... names);

    /**
     * Runs text through the digits from right to left, again and again, moving one digit every {@code step}. The same
     * text again does not start it afresh.
     */
    void scroll(String text, Duration step);

    /** Keeps a symbol, or any segment, dark whatever the text; or hands it back to the text. */
    void setSymbol(String name, boolean dark);

    /** Blinks these segments or digits ({@code "3"}) once a second while they are dark; with no names, everything. */
    void blink(String... names);

    /** Ends all blinking. */
    void stopBlinking();

    @Override
    default SegmentPicture picture() {
        return (SegmentPicture) Display.super.picture();
    }
}
