package dev.bareglass.firmware.internal.characters;

import dev.bareglass.firmware.Bitmap;
import dev.bareglass.firmware.CannotShowException;
import dev.bareglass.firmware.CharacterPicture;
import dev.bareglass.firmware.Glyph;
import dev.bareglass.firmware.TestPattern;
import dev.bareglass.firmware.TextPicture;
import dev.bareglass.firmware.internal.display.Moment;
import dev.bareglass.firmware.internal.display.Patterns;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/** A picture's text, bars and drawn cells, laid out on a grid. It can be written on, and made a picture again. */
final class Page {
    private final Grid grid;
    private final OwnGlyphs glyphs;
    private final Code[] cells;

    /** The text of each row that holds one whole line, as it was given. */
    private final Map<Integer, String> given = new HashMap<>();

    /** The characters of each row that scrolls. */
    private final Map<Integer, int[]> running = new HashMap<>();

    /** All that the cells do not hold. */
    private CharacterPicture rest;

    private int firstWrappedRow = Integer.MAX_VALUE;

    Page(OwnGlyphs glyphs, CharacterPicture picture) {
        this.grid = glyphs.grid();
        this.glyphs = glyphs;
        this.rest = picture;
        this.cells = Frame.blank(grid).memory().toArray(Code[]::new);
        if (picture.text().size() > grid.rows()) {
            throw new CannotShowException("the display has " + grid.rows() + " rows, and "
                    + picture.text().size() + " were given");
        }
        picture.marquees().keySet().forEach(row -> grid.cell(row, 0, 1));
        fill(picture.text());
        picture.bars().forEach(this::layBar);
        picture.drawnCells().forEach((at, glyph) -> cells[grid.cell(at.row(), at.column(), 1)] = drawn(glyph));
    }

    /** Lays text out from the top of a page that has none. */
    void fill(List<String> text) {
        int row = 0;
        for (String each : text) {
            List<int[]> lines = lines(each);
            String[] sources = CellText.LINE_END.split(plain(each), -1);
            for (int index = 0; index < lines.size(); index++) {
                row = lay(row, lines.get(index), sources[index]);
            }
        }
    }

    /** Returns the row after the last one that the line took. */
    private int lay(int row, int[] line, String source) {
        int ink = line.length;
        while (ink > grid.columns() && line[ink - 1] == ' ') {
            ink--;
        }
        boolean hasPace = rest.marquees().containsKey(row);
        if (row < grid.rows() && (hasPace || (rest.scrolls() && ink > grid.columns()))) {
            running.put(row, hasPace ? line : Arrays.copyOf(line, ink));
            given.put(row, source);
            return row + 1;
        }
        int next = flow(row, 0, line, rest.clips() || rest.scrolls(), (code, cell) -> cells[cell] = code);
        if (line.length <= grid.columns()) {
            given.put(row, source);
        }
        firstWrappedRow = next > row + 1 ? Math.min(firstWrappedRow, row) : firstWrappedRow;
        return next;
    }

    private int flow(int firstRow, int firstColumn, int[] line, boolean clips, ObjIntConsumer<Code> put) {
        int row = firstRow;
        int column = firstColumn;
        for (int character : line) {
            // Wrapping waits for the next character, so a line end after a full row is not a second one.
            if (column == grid.columns() && !clips) {
                row++;
                column = 0;
            }
            if (row < grid.rows() && column < grid.columns()) {
                put.accept(new Code.Text(character), row * grid.columns() + column++);
            } else if (!clips && character != ' ') {
                throw new CannotShowException("the text runs past the last of " + grid.rows() + " rows of "
                        + grid.columns() + " characters; shorten it, clip it, or scroll it");
            }
        }
        return row + 1;
    }

    private void layBar(int row, double percent) {
        int first = grid.cell(row, 0, 1);
        int from = row < rest.text().size() || given.containsKey(row)
                ? cellsFor(given.getOrDefault(row, " ".repeat(grid.columns())))
                : 0;
        if (from >= grid.columns() || row >= firstWrappedRow) {
            throw new CannotShowException(
                    "the bar in row " + (row + 1) + " may cover text; shorten the text to leave it room");
        }
        // One cell stays clear after a label, if there is room.
        from += from > 0 && from < grid.columns() - 1 && !Code.isSpace(cells[first + from - 1]) ? 1 : 0;
        drawBar(first + from, grid.columns() - from, percent / 100, (code, cell) -> cells[cell] = code);
    }

    private void drawBar(int first, int length, double fraction, ObjIntConsumer<Code> put) {
        if (Double.isNaN(fraction)) {
            throw new CannotShowException("a bar cannot show NaN");
        }
        long dots = Math.round(Math.max(0, Math.min(1, fraction)) * length * grid.cellWidth());
        IntStream.range(0, length)
                .forEach(cell ->
                        put.accept(drawn(grid.glyph((x, y) -> cell * grid.cellWidth() + x < dots)), first + cell));
    }

    private static Code drawn(Glyph glyph) {
        return glyph.toString().contains("#") ? new Code.Drawn(glyph, '█') : Code.SPACE;
    }

    /** Those of its scrolling rows' characters that have no glyph, whether or not they are in view yet. */
    IntStream lackingAhead() {
        return running.values().stream().flatMapToInt(Arrays::stream).filter(character -> !glyphs.canDraw(character));
    }

    private List<int[]> lines(String text) {
        return CellText.lines(plain(text), glyphs::canDraw);
    }

    /** A program that has given a control code a glyph means that glyph, and no terminal's escape. */
    private String plain(String text) {
        return text.chars().filter(Character::isISOControl).anyMatch(glyphs::canDraw) ? text : Escapes.plain(text);
    }

    int cellsFor(String text) {
        return lines(text).stream().mapToInt(line -> line.length).sum();
    }

    void write(int firstRow, int column, String text) {
        grid.cell(firstRow, column, 1);
        int row = firstRow;
        for (int[] line : lines(text)) {
            row = flow(row, row == firstRow ? column : 0, line, rest.clips(), this::put);
        }
    }

    void bar(int row, int column, int length, double fraction) {
        drawBar(grid.cell(row, column, length), length, fraction, this::put);
    }

    /** Gives a row one line. With no {@code step}, it scrolls only if it is too long. */
    void setRow(int row, String text, Optional<Duration> step) {
        IntStream.range(0, grid.columns()).forEach(column -> put(Code.SPACE, grid.cell(row, column, 1)));
        Map<Integer, Duration> marquees = new HashMap<>(rest.marquees());
        step.ifPresent(pace -> marquees.put(row, pace));
        rest = rest.withMarquees(marquees).withScroll(true);
        String line = text.replaceFirst("\\R\\z", "").replaceAll("\\R", " ");
        lay(row, lines(line).get(0), line);
    }

    void pattern(TestPattern pattern, long step) {
        String count = Patterns.count(step, grid.columns());
        Bitmap.Dots dots = (x, y) -> Patterns.isDark(pattern, step, x, y, grid.width(), grid.height());
        Arrays.setAll(
                cells,
                cell -> pattern == TestPattern.COUNT
                        ? new Code.Text(count.charAt(cell % grid.columns()))
                        : drawn(grid.glyph(cell, dots)));
    }

    /** A row that is written on is only its cells from then on: it no longer scrolls, keeps the time or has a bar. */
    private void put(Code code, int cell) {
        int row = cell / grid.columns();
        given.remove(row);
        running.remove(row);
        if (rest.marquees().containsKey(row)
                || rest.bars().containsKey(row)
                || rest.clock().isPresent()) {
            rest = rest.withMarquees(without(rest.marquees(), row))
                    .withBars(without(rest.bars(), row))
                    .withClock(rest.clock()
                            .filter(clock -> clock.row().orElse(row) != row)
                            .orElse(null));
        }
        cells[cell] = code;
    }

    private static <T> Map<Integer, T> without(Map<Integer, T> byRow, int row) {
        Map<Integer, T> others = new HashMap<>(byRow);
        others.remove(row);
        return others;
    }

    /** With a text for each row as it looks, which is too long only if it scrolls. */
    CharacterPicture picture() {
        List<String> rows = new ArrayList<>();
        Map<CharacterPicture.Position, Glyph> drawn = new HashMap<>();
        for (int row = 0; row < grid.rows(); row++) {
            StringBuilder text = new StringBuilder();
            for (int column = 0; column < grid.columns(); column++) {
                Code code = cells[row * grid.columns() + column];
                text.appendCodePoint(code.isText() ? code.character() : ' ');
                if (code instanceof Code.Drawn dots && !rest.bars().containsKey(row)) {
                    drawn.put(new CharacterPicture.Position(row, column), dots.glyph());
                }
            }
            rows.add(given.getOrDefault(row, text.toString().replaceFirst(" +$", "")));
        }
        while (!rows.isEmpty() && rows.get(rows.size() - 1).isEmpty()) {
            rows.remove(rows.size() - 1);
        }
        return rest.withText(rows.toArray(String[]::new))
                .withDrawnCells(drawn)
                .withScroll(!rest.marquees().keySet().containsAll(running.keySet()));
    }

    Frame at(Moment moment) {
        Code[] shown = cells.clone();
        running.forEach((row, line) -> {
            int ring = line.length + grid.columns();
            int first = moment.position(
                    row, Arrays.toString(line), rest.marquees().getOrDefault(row, TextPicture.SCROLL_STEP), ring);
            for (int column = 0; column < grid.columns(); column++) {
                int place = (first + column) % ring;
                shown[row * grid.columns() + column] = place < line.length ? new Code.Text(line[place]) : Code.SPACE;
            }
        });
        return new Attributes(glyphs, rest).applyTo(shown, moment);
    }
}
