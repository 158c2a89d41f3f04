package dev.bareglass.cli.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An entry's cells in one dialect. Its shape has a letter for each {@link Cell}'s kind: "WN" for "Mon,4". */
record Row(Entry entry, List<Cell> cells, String shape) {
    static Row of(Entry entry, List<Cell> cells) {
        String kinds = cells.stream().map(Cell::kind).collect(Collectors.joining());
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
        boolean afterLabel = shape.matches(".*[WF].*N") && !isAligned();
        return has(cell -> cell.text().matches(afterLabel || !cell.is("N") ? ".*,.*" : ".*,"));
    }

    /** Whether spaces line it up, and do not only separate. */
    boolean isAligned() {
        return entry.text().contains("  ");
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
}
