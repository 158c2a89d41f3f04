package dev.bareglass.firmware;

import java.time.Duration;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Rows of character cells. Rows and columns count from 0.
 *
 * <p>A line feed, a carriage return or both start the next row. A character with no glyph is shown as a substitute, and
 * logged once. {@link #show} replaces all text, and ends marquees and blinking; {@link #clear} also hides the cursor,
 * ends double height and takes the bitmap away. Glyphs stay defined.
 */
public interface CharacterDisplay extends Display {
    /** What happens to text at the end of a row. */
    enum Overflow {
        /** It goes on in the next row, and is refused if there is none. This is the default. */
        WRAP,
        /** It is cut off. */
        CLIP
    }

    /** How the cursor looks. */
    enum Cursor {
        UNDERLINE,
        BLINKING_BLOCK
    }

    /** How many rows of cells there are. */
    int rows();

    /** How many cells a row has. */
    int columns();

    /** How many dots a {@link Bitmap} may be across. */
    default int width() {
        return 5 * columns();
    }

    /** How many dots a {@link Bitmap} may be down. */
    default int height() {
        return 8 * rows();
    }

    /** Writes over the cells from this one on, and leaves the others as they are. */
    void write(int row, int column, String text);

    /**
     * Replaces one row, and leaves the others. Text that is too long for it runs as a marquee, a cell every 300 ms. The
     * same text again changes nothing, so a loop may call this as often as it likes. Line ends become spaces.
     */
    default void setRow(int row, String text) {
        String line = text.replaceFirst("\\R\\z", "").replaceAll("\\R", " ");
        update(screen -> {
            String fitted = screen.cellsFor(line) > columns() ? line.stripTrailing() : line;
            int spare = columns() - screen.cellsFor(fitted);
            if (spare < 0) {
                screen.marquee(row, fitted, TextPicture.SCROLL_STEP);
            } else {
                screen.write(row, 0, fitted + " ".repeat(spare));
            }
        });
    }

    /**
     * How many cells a line of text takes here: two for {@code ℃}, and one for an emoji or a letter with its accents.
     */
    default int cellsFor(String text) {
        return text.codePointCount(0, text.length());
    }

    /** Makes all the calls in {@code changes} appear at once, or none of them if it throws. Other threads wait. */
    void update(Consumer<CharacterDisplay> changes);

    /** Applies to text that is written from now on. */
    void setOverflow(Overflow overflow);

    /** Puts the cursor on a cell. */
    void showCursor(int row, int column, Cursor style);

    /** Takes the cursor away. */
    void hideCursor();

    /** Makes some cells of a row blink once a second, or stop. */
    void setBlinking(int row, int column, int cells, boolean blinking);

    /**
     * Runs text through a row from right to left, a cell every {@code step}, until the row is next written. The same
     * text again does not start it afresh.
     */
    void marquee(int row, String text, Duration step);

    /**
     * Draws a bar over some cells of a row, filled from the left to the nearest dot. The fraction is held to 0 to 1.
     */
    void bar(int row, int column, int cells, double fraction);

    /**
     * Gives characters, by code point, glyphs of your own, also where they are already shown. Those that do not fit a
     * cell are skipped, with one warning.
     *
     * @throws CannotShowException if most of them do not fit
     */
    void defineGlyphs(Map<Integer, Glyph> glyphs);

    /** Stretches a row over itself and the next, or ends that. The lower row's text is kept meanwhile. */
    void setDoubleHeight(int upperRow, boolean doubled);

    @Override
    default CharacterPicture picture() {
        return (CharacterPicture) Display.super.picture();
    }
}
