package dev.bareglass.cli.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** An entry's cells in one dialect. Its shape has a letter for each {@link Cell}'s kind: "WN" for "Mon,4". */
record Row(Entry entry, List<Cell> cells, String shape) {
    static Row of(Entry entry, List<Cell> cells) {
        String kinds = String.join("", cells.stream().map(Cell::kind).toList());
        return new Row(entry, cells, entry.isComment() ? "#" : kinds);
    }

    int width() {
        return cells.size();
    }

    /** The width without trailing separators. */
    int filled() {
        IntStream ends = IntStream.range(0, width()).map(at -> cell(at).text().isEmpty() ? 0 : at + 1);
        return ends.max().orElse(0);
    }

    Cell cell(int column) {
        return column >= 0 && column < width() ? cells.get(column) : Cell.EMPTY;
    }

    boolean has(Predicate<Cell> test) {
        return cells.stream().anyMatch(test);
    }

    boolean hasReading() {
        return shape.contains("N");
    }

    /** Whether there are readings, and otherwise only gaps, dates and times. */
    boolean isBare() {
        return hasReading() && !has(cell -> cell.is("WFS"));
    }

    /** Whether a comma may be the real separator, as in "Room 1,18", when the row is split at its spaces. */
    boolean hasDoubtfulComma() {
        boolean afterLabel = shape.matches(".*[WF].*N") && !entry.text().contains("  ");
        return has(cell -> cell.text().matches(afterLabel || !cell.is("N") ? ".*,.*" : ".*,"));
    }

    /** Whether spaces line it up, and do not only separate. */
    boolean isAligned() {
        boolean beginsWithWord = shape.startsWith("W") || shape.startsWith("F");
        return (beginsWithWord ? entry.text().stripLeading() : entry.text()).contains("  ");
    }

    boolean mayHead(Row data) {
        return !shape.matches(".*N.*|[WF]_*") && filled() <= data.width() && filled() >= data.filled();
    }

    /** Whether it is a row like {@code data}, with gaps for some of the readings. */
    boolean hasGapsIn(Row data) {
        return shape.contains("_") && shape.replace('_', 'N').equals(data.shape.replace('_', 'N'));
    }

    /** Whether it is data too: with gaps, with a slip after its key, or with settings beside its readings. */
    boolean mayPrecede(Row data) {
        String key = width() == 1 ? "[NS]" : "(?!TWW+$)" + data.cell(0).kind() + ".*";
        IntPredicate lacks = at -> data.cell(at).is("N") && !shape.startsWith("N", at);
        boolean isBeside = IntStream.range(0, data.width()).noneMatch(lacks);
        boolean isLike = data.cell(0).text().isEmpty() ? isBeside : width() == data.width() && shape.matches(key);
        return hasGapsIn(data) || (data.isBare() && isLike);
    }

    /** The same cells, each under the one of {@code model} that it is nearest to. */
    Row linedUpWith(Row model) {
        List<Cell> placed = new ArrayList<>(model.cells);
        placed.replaceAll(cell -> Cell.of("", "", cell.from(), cell.to()));
        int column = 0;
        for (Cell cell : cells) {
            while (column + 1 < model.width()
                    && cell.distanceTo(model.cell(column + 1)) < cell.distanceTo(model.cell(column))) {
                column++;
            }
            placed.set(column, placed.get(column).joined(cell));
        }
        return of(entry, placed);
    }

    /** Whether in some column its cell is one of these kinds, and the other's is one of those. */
    boolean meets(String kinds, Row other, String others) {
        IntPredicate isPair = at -> cell(at).is(kinds) && other.cell(at).is(others);
        return IntStream.range(0, other.filled()).anyMatch(isPair);
    }

    /** Whether one of the two has a word where the other has a reading. */
    boolean clashesWith(Row other) {
        return !shape.equals(other.shape) && (meets("W", other, "N") || meets("N", other, "W"));
    }

    /** Programs repeat their headings: with more of them if the rows have grown, and perhaps with another time. */
    boolean repeats(Row top) {
        boolean isLike = hasReading() ? shape.equals(top.shape) : shape.startsWith(top.shape);
        IntStream words = IntStream.range(0, top.width()).filter(at -> !cell(at).is("T"));
        boolean isSame = isLike && words.allMatch(at -> top.cell(at).text().equals(cell(at).text()));
        return isSame && top.has(cell -> cell.is("WF"));
    }

    /** Columns are often headed by years, one after another. */
    boolean isYears() {
        double first = cell(1).glance();
        boolean counts = IntStream.range(2, width()).allMatch(at -> cell(at).glance() == first + at - 1);
        return width() > 2 && first >= 1900 && first < 2100 && counts;
    }
}
