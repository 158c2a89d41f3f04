package dev.bareglass.cli.csv;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where the data begins among the first rows, below any titles, settings, headings and units.
 *
 * @param above the rows before it, the nearest last
 */
record Block(Dialect dialect, List<Row> above, List<Row> data) {
    /** What headings count for, in rows, when two stretches of labelled rows compete. */
    private static final int HEADINGS_WORTH = 4;

    /** So many are headings, even over more cells than that. */
    private static final int ENOUGH_HEADINGS = 4;

    private static final Pattern FAILED_READING =
            Pattern.compile("(?i)#.+|--+|\\?+|ol|err(or)?|fail(ed)?|over(load|flow|range)|time.?out|invalid|missing"
                    + "|[-+]?(inf(inity)?|∞)|([<>~≈]|\\S+ )?[-+]?\\d[^/]*");

    /** The reading that leaves the fewest rows unexplained. */
    static Optional<Block> best(List<Entry> entries, int leastWidth) {
        Comparator<Block> merit = Comparator.<Block, Boolean>comparing(block -> block.width() >= leastWidth)
                .thenComparingDouble(Block::score);
        return Stream.of(Dialect.values())
                .flatMap(dialect ->
                        in(dialect, entries.stream().map(dialect::split).toList()).stream())
                .filter(block -> block.dialect == Dialect.NONE || block.width() > 1)
                .reduce((best, next) -> merit.compare(next, best) > 0 ? next : best);
    }

    private static Optional<Block> in(Dialect dialect, List<Row> rows) {
        int start = bareStart(dialect, rows).orElseGet(() -> labelledStart(rows));
        return Optional.of(start)
                .filter(found -> found >= 0)
                .map(found -> new Block(dialect, rows.subList(0, found), rows.subList(found, rows.size())));
    }

    /** Settings have words in them, so if the data has none, it begins where they end. */
    private static OptionalInt bareStart(Dialect dialect, List<Row> rows) {
        int first = IntStream.range(0, rows.size())
                .filter(at -> rows.get(at).isBare()
                        && (dialect == Dialect.NONE || rows.get(at).width() > 1))
                .findFirst()
                .orElse(-1);
        if (first < 0) {
            return OptionalInt.empty();
        }
        Row model = rows.get(first);
        int start = first;
        while (start > 0 && continues(rows.get(start - 1), model)) {
            start--;
        }
        long bare = rows.stream().filter(Row::isBare).count();
        long samples = rows.stream().skip(first).filter(Row::hasSample).count();
        boolean amongLabels = start > 0
                && rows.get(start - 1).hasSample()
                && rows.get(start - 1).filled() == model.filled()
                && rows.get(start - 1).cell(model.filled() - 1).isSample();
        return amongLabels && (bare < 2 || 2 * bare <= samples) ? OptionalInt.empty() : OptionalInt.of(start);
    }

    /** Whether a row above bare data is data too: one with a slip in it, or with settings beside its samples. */
    private static boolean continues(Row row, Row model) {
        if (row.entry().isComment()) {
            return false;
        }
        if (model.width() == 1) {
            return row.width() == 1 && row.cell(0).is(Cell.Kind.SLIP);
        }
        boolean keyed = model.cell(0).is(Cell.Kind.NUMBER, Cell.Kind.MOMENT)
                && row.cell(0).is(model.cell(0).kind())
                && row.width() == model.width();
        boolean beside = model.cell(0).text().isEmpty()
                && IntStream.range(0, model.width())
                        .allMatch(column -> !model.cell(column).isSample()
                                || row.cell(column).isSample());
        return keyed || beside;
    }

    /** Labelled rows look like settings, so the weightiest stretch of them is the data. */
    private static int labelledStart(List<Row> rows) {
        int best = -1;
        int bestWeight = 0;
        for (int start = 0, end; start < rows.size(); start = Math.max(end, start + 1)) {
            end = start;
            while (end < rows.size()
                    && (end == start ? opensData(rows, start) : goesOn(rows.get(end), rows.get(start)))) {
                end++;
            }
            boolean headed = start > 0 && isHeadings(rows.get(start - 1), rows.get(start));
            int weight = end - start + (headed ? HEADINGS_WORTH : 0);
            if (end > start && weight > bestWeight) {
                best = start;
                bestWeight = weight;
            }
        }
        return best;
    }

    private static boolean opensData(List<Row> rows, int at) {
        Row row = rows.get(at);
        if (row.width() == 1) {
            return row.cell(0).is(Cell.Kind.SLIP) && !row.entry().isComment();
        }
        boolean headed = at > 0 && isHeadings(rows.get(at - 1), row);
        return (row.hasSample() && !isYears(row)) || (headed && hasNoReading(row));
    }

    /** Columns are often headed by years, one after another. */
    private static boolean isYears(Row row) {
        List<String> after = row.texts().subList(1, row.width());
        return after.size() > 1
                && after.stream().allMatch(text -> text.matches("(19|20)\\d\\d"))
                && IntStream.range(1, after.size())
                        .allMatch(at -> Integer.parseInt(after.get(at)) == Integer.parseInt(after.get(at - 1)) + 1);
    }

    private static boolean goesOn(Row row, Row first) {
        // A last column of free text makes an aligned table ragged.
        boolean fits =
                (row.filled() <= first.width() && (row.width() == first.width() || row.filled() == first.filled()))
                        || (row.isAligned() && row.width() > 3 && first.width() > 3);
        return fits && (row.hasSample() || hasNoReading(row));
    }

    /** Whether a row with no sample is one of the data all the same, and not headings or units. */
    private static boolean hasNoReading(Row row) {
        return row.cell(0).is(Cell.Kind.MOMENT)
                || lacksOnlySamples(row)
                || (row.cell(0).is(Cell.Kind.WORD)
                        && FAILED_READING
                                .matcher(row.cell(row.filled() - 1).text())
                                .matches());
    }

    private static boolean lacksOnlySamples(Row row) {
        return row.cell(0).is(Cell.Kind.WORD) && row.cells().stream().skip(1).allMatch(cell -> cell.is(Cell.Kind.GAP));
    }

    private static boolean isHeadings(Row row, Row data) {
        return !row.hasSample()
                && !lacksOnlySamples(row)
                && row.filled() <= data.width()
                && row.filled() >= data.filled();
    }

    Row first() {
        return data.get(0);
    }

    /** Headings may be wider than a first row that ends in a gap. */
    int width() {
        int headings = above.isEmpty() || dialect.isSpaced() || first().width() == 1
                ? 0
                : above.get(above.size() - 1).filled();
        return Math.max(first().width(), headings);
    }

    /** Whether a row has too few or too many cells, but its spaces show which column each is in. */
    boolean placesByPosition(Row row) {
        return dialect.isSpaced()
                && row.width() != width()
                && first().isAligned()
                && (row.width() < width() || !row.isBare());
    }

    /** Whether more rows are unlikely to change this reading. */
    boolean isSettled() {
        return data.size() >= (first().isBare() ? 5 : 40);
    }

    private double score() {
        double rows = data.stream().mapToDouble(this::fit).sum();
        if (above.isEmpty() || dialect == Dialect.NONE) {
            return rows;
        }
        Row last = above.get(above.size() - 1);
        boolean headed = last.filled() > 1
                && last.filled() >= Math.min(first().filled(), ENOUGH_HEADINGS); // Any title has spaces in it.
        return rows + (!headed ? 0 : dialect.isSpaced() ? 0.25 : 0.5);
    }

    private double fit(Row row) {
        if (!row.hasSample()) {
            return 0;
        }
        if (dialect.isSpaced() && row.width() != width()) {
            return placesByPosition(row) ? 0.7 : 0;
        }
        if (row.filled() > width() || (row.width() == 1 && width() > 1)) {
            return 0;
        }
        if (row.cells().stream().anyMatch(Cell::isTangled)) {
            // A space between thousands wins only if some row has no other reading.
            return row.cells().stream().filter(Cell::isTangled).allMatch(Cell::isSample) ? 0.9999 : 0.6;
        }
        return dialect.isSpaced() && row.cells().stream().anyMatch(cell -> hasSeparatingComma(cell, row)) ? 0.9 : 1;
    }

    private static boolean hasSeparatingComma(Cell cell, Row spaced) {
        boolean decimal = cell.isSample()
                && (spaced.isBare() || spaced.isAligned())
                && !cell.text().endsWith(",");
        return cell.text().contains(",") && !decimal;
    }
}
