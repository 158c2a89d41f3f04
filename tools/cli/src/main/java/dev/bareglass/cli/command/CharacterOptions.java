package dev.bareglass.cli.command;

import dev.bareglass.boards.BdfFont;
import dev.bareglass.boards.InputException;
import dev.bareglass.firmware.CannotShowException;
import dev.bareglass.firmware.CharacterDisplay;
import dev.bareglass.firmware.Glyph;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What {@code show} can do on a character display. Here rows and columns count from 1. */
final class CharacterOptions {
    @Option(
            names = "--double-height",
            paramLabel = "ROW",
            split = ",",
            description = "Characters: stretch this row, from 1, over the next.")
    private List<Integer> doubledRows = new ArrayList<>();

    @Option(names = "--clip", description = "Characters: cut long rows off instead of wrapping.")
    private boolean clip;

    @Option(names = "--cursor", paramLabel = "ROW,COLUMN", description = "Characters: underline this cell.")
    private @Nullable String cursor;

    @Option(
            names = "--bar",
            paramLabel = "ROW=PERCENT",
            description = "Characters: draw a bar graph in this row, after its text.")
    private Map<Integer, Double> bars = new LinkedHashMap<>();

    @Option(names = "--font", paramLabel = "FILE", description = "Characters: take glyphs from a BDF font.")
    private @Nullable Path font;

    @Option(
            names = "--glyph",
            paramLabel = "CHAR=DOTS",
            description = "Characters: define a glyph, as in '♥=.#.#./#####/.###./..#..'.")
    private List<String> art = new ArrayList<>();

    private @Nullable Map<Integer, Glyph> fontGlyphs;
    private @Nullable CharacterDisplay withGlyphs;

    boolean isUsed() {
        return !doubledRows.isEmpty() || clip || cursor != null || !bars.isEmpty() || font != null || !art.isEmpty();
    }

    void show(CharacterDisplay display, List<String> text, Optional<Duration> scrollStep, boolean blink) {
        display.update(screen -> {
            defineGlyphs(screen);
            screen.setOverflow(
                    clip || scrollStep.isPresent() ? CharacterDisplay.Overflow.CLIP : CharacterDisplay.Overflow.WRAP);
            if (text.size() > screen.rows()) {
                throw new CannotShowException(
                        "the display has " + screen.rows() + " rows, and " + text.size() + " were given");
            }
            screen.show(text.toArray(String[]::new));
            for (int row = 0; row < screen.rows(); row++) {
                if (scrollStep.isPresent() && row < text.size() && screen.cellsFor(text.get(row)) > screen.columns()) {
                    screen.marquee(row, text.get(row), scrollStep.get());
                }
                screen.setBlinking(row, 0, screen.columns(), blink);
            }
            bars.forEach((row, percent) -> {
                int from = index("--bar", row, screen.rows()) < text.size() ? screen.cellsFor(text.get(row - 1)) : 0;
                boolean wrapsAbove = !clip
                        && scrollStep.isEmpty()
                        && text.stream().limit(row).anyMatch(line -> screen.cellsFor(line) > screen.columns());
                if (from >= screen.columns() || wrapsAbove) {
                    throw new CannotShowException("the bar in row " + row
                            + " may cover text; shorten it, or give each row as an argument of its own");
                }
                screen.bar(row - 1, from, screen.columns() - from, percent / 100);
            });
            doubledRows.forEach(row ->
                    screen.setDoubleHeight(index("--double-height", row, Math.max(1, screen.rows() - 1)), true));
            if (cursor != null) {
                showCursor(screen, cursor);
            }
        });
    }

    private static void showCursor(CharacterDisplay screen, String place) {
        Matcher cell = Pattern.compile("(\\d{1,4}), ?(\\d{1,4})").matcher(place);
        if (!cell.matches()) {
            throw new InputException("--cursor takes a row and a column, like 2,1");
        }
        screen.showCursor(
                index("--cursor's row", Integer.parseInt(cell.group(1)), screen.rows()),
                index("--cursor's column", Integer.parseInt(cell.group(2)), screen.columns()),
                CharacterDisplay.Cursor.UNDERLINE);
    }

    private static int index(String what, int number, int most) {
        if (number < 1 || number > most) {
            throw new InputException(what + " must be from 1 to " + most + " on this display, not " + number);
        }
        return number - 1;
    }

    /** Once for each display, since a font may be large and a pipe brings many lines. */
    private void defineGlyphs(CharacterDisplay screen) {
        if (screen.equals(withGlyphs)) {
            return;
        }
        if (font != null) {
            fontGlyphs = fontGlyphs == null ? BdfFont.load(font) : fontGlyphs;
            try {
                screen.defineGlyphs(fontGlyphs);
            } catch (CannotShowException e) {
                throw new InputException(font + ": " + e.getMessage());
            }
        }
        for (String definition : art) {
            Matcher parts = Pattern.compile("(.)=(.*)").matcher(definition);
            if (!parts.matches()) {
                throw new InputException("--glyph takes one character, =, and lines of # and . with / between them");
            }
            screen.defineGlyphs(Map.of(
                    parts.group(1).codePointAt(0), Glyph.of(parts.group(2).split("/", -1))));
        }
        withGlyphs = screen;
    }
}
