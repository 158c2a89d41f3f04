package dev.bareglass.cli.csv;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** An entry's cells in one dialect. */
record Row(Entry entry, List<Cell> cells) {
    int width() {
        return cells.size();
    }

    /** The width without trailing separators. */
    int filled() {
        int filled = width();
        while (filled > 0 && cell(filled - 1).text().isEmpty()) {
            filled--;
        }
        return filled;
    }

    Cell cell(int column) {
        return column < width() ? cells.get(column) : Cell.EMPTY;
    }

    List<String> texts() {
        return cells.stream().map(Cell::text).toList();
    }

    boolean hasSample() {
        return !entry.isComment() && cells.stream().anyMatch(Cell::isSample);
    }

    /** Whether there are samples, and otherwise only gaps, dates and times. */
    boolean isBare() {
        return hasSample() && cells.stream().noneMatch(cell -> cell.is(Cell.Kind.WORD, Cell.Kind.SLIP));
    }

    /** Whether spaces line it up, and do not only separate. */
    boolean isAligned() {
        return entry.text().contains("  ");
    }

    /** The same cells, each under the one of {@code model} that it is nearest to. */
    Row linedUpWith(Row model) {
        List<Cell> placed = new ArrayList<>(Collections.nCopies(model.width(), Cell.EMPTY));
        int column = 0;
        for (Cell cell : cells) {
            while (column + 1 < model.width()
                    && cell.distanceTo(model.cell(column + 1)) < cell.distanceTo(model.cell(column))) {
                column++;
            }
            placed.set(column, placed.get(column).joined(cell));
        }
        return new Row(entry, placed);
    }
}
