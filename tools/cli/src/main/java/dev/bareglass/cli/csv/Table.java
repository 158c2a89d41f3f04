package dev.bareglass.cli.csv;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table's first rows: its data, and the titles, settings, headings and units above that. */
record Table(Dialect dialect, List<Row> above, List<Row> data, Row first) {
    /** Labelled rows that have headings are taken before up to so many more that have none. */
    private static final int HEADINGS_WORTH = 4;
    /** The shape of a row of data that has no reading: a label alone, or a time or a label and a failure. */
    private static final String NO_READING = "T.*[SF_].*|[WF]_*|[WF].*[SF]_*";

    /** Of the separators that give the wanted columns, it takes the best fit. Headings are worth half a row. */
    static Optional<Table> in(List<Entry> entries, List<String> wanted) {
        Comparator<Table> merit = Comparator.<Table, Boolean>comparing(table -> new Columns(table).has(wanted))
                .thenComparing(table -> table.data.stream().mapToInt(table::fit).sum() + 2.5 * table.headedness())
                .thenComparing(Table::hasThousands);
        Optional<Table> plain = Stream.of(Dialect.values())
                .flatMap(dialect -> dialect == Dialect.LABELS ? Stream.empty() : in(dialect, entries).stream())
                .max(merit);
        return in(Dialect.LABELS, entries)
                .filter(labels -> plain.isEmpty() || new Columns(labels).suitBetter(new Columns(plain.get()), wanted))
                .or(() -> plain);
    }

    private static Optional<Table> in(Dialect dialect, List<Entry> entries) {
        int leastWidth = dialect == Dialect.LABELS || dialect == Dialect.NONE ? 1 : 2;
        List<Row> rows = new ArrayList<>(entries.stream().map(dialect::split).toList());
        rows.removeIf(row -> row.width() == 0);
        boolean hasLabels = dialect == Dialect.LABELS && rows.stream().anyMatch(Row::hasReading);
        int model = hasLabels ? 0 : bareStart(rows, leastWidth).orElseGet(() -> labelledStart(rows));
        if (model == rows.size()) {
            return Optional.empty();
        }
        int start = model;
        while (start > 0 && rows.get(start - 1).mayPrecede(rows.get(model))) {
            start--;
        }
        List<Row> data = rows.subList(start, rows.size());
        // An aligned first row gets an empty cell wherever it leaves a column out.
        Row first = data.get(0);
        Row widest = Collections.max(data, Comparator.comparing(row -> row.isBare() ? row.width() : 0));
        first = dialect.isSpaced() && first.isAligned() && first.isBare() ? first.linedUpWith(widest) : first;
        Table table = new Table(dialect, rows.subList(0, start), data, first);
        return table.width() < leastWidth ? Optional.empty() : Optional.of(table);
    }

    /** Settings have words in them, so the first row that has none is data, unless it is one of many with labels. */
    private static Optional<Integer> bareStart(List<Row> rows, int leastWidth) {
        List<Row> bare = new ArrayList<>(rows);
        bare.removeIf(row -> !row.isBare() || row.width() < leastWidth);
        return bare.stream().findFirst().map(rows::indexOf).filter(start -> {
            Row before = rows.get(Math.max(0, start - 1));
            boolean isAlike = before.shape().matches(".{" + (bare.get(0).filled() - 1) + "}N_*");
            long readings = rows.stream().skip(start).filter(Row::hasReading).count();
            return before.mayPrecede(bare.get(0)) || !isAlike || (bare.size() > 1 && 2L * bare.size() > readings);
        });
    }

    /** Labelled rows look like settings, so the longest stretch of them is the data. */
    private static int labelledStart(List<Row> rows) {
        int best = rows.size();
        int longest = 0;
        for (int start = 0, end; start < rows.size(); start = end) {
            Row first = rows.get(start);
            boolean headed = start > 0 && rows.get(start - 1).mayHead(first);
            String unread = headed && first.width() > 1 ? NO_READING : "S";
            boolean opens = first.hasReading() ? !isYears(first) : first.shape().matches(unread);
            end = start + 1;
            while (opens && end < rows.size() && goesOn(rows.get(end), first, headed && end > start + 1)) {
                end++;
            }
            // A line of words and a single row under it may as well be two settings.
            int length = opens ? 2 * (end - start) + (!headed ? 0 : end > start + 1 ? 2 * HEADINGS_WORTH : 1) : 0;
            best = length > longest ? start : best;
            longest = Math.max(longest, length);
        }
        return best;
    }

    /** Columns are often headed by years, one after another. */
    private static boolean isYears(Row row) {
        double first = row.cell(1).glance();
        IntStream later = IntStream.range(2, row.width());
        boolean counts = later.allMatch(at -> row.cell(at).glance() == first + at - 1);
        return row.width() > 2 && first >= 1900 && first < 2100 && counts;
    }

    /** Rows are alike if they have a column of readings in common. Free text makes an aligned table ragged. */
    private static boolean goesOn(Row given, Row first, boolean mayGrow) {
        Row row = first.isAligned() && given.width() < first.width() ? given.linedUpWith(first) : given;
        boolean isRagged = given.isAligned() && given.width() > 3 && first.width() > 3;
        boolean grows = mayGrow && given.shape().startsWith(first.shape());
        boolean fits = given.width() == first.width() || given.filled() == first.filled() || isRagged || grows;
        IntPredicate isShared = at -> !first.cell(at).is("WT") && !row.cell(at).is("WT");
        boolean alike = IntStream.range(0, first.filled()).anyMatch(isShared);
        return (fits || row.hasGapsIn(first)) && (alike || given.shape().matches("T.*|" + NO_READING));
    }

    /** Whether more rows are unlikely to change how it is read. */
    boolean isSettled() {
        return data.size() >= (first.isBare() && !isLabels() ? 5 : 40);
    }

    boolean isLabels() {
        return dialect == Dialect.LABELS;
    }

    /** Headings may be wider than a first row that ends in a gap. */
    int width() {
        return Math.max(first.width(), dialect.isSpaced() || first.width() == 1 ? 0 : headings());
    }

    private int headings() {
        return above.isEmpty() ? 0 : above.get(above.size() - 1).filled();
    }

    /** With spaces for a separator, nothing says which cells a row of another width lacks or has added. */
    boolean isMisfit(Row row) {
        return dialect.isSpaced() && row.width() != width();
    }

    /** Where spaces line the table up, they show which column each cell of a ragged row is in. */
    Row placed(Row row) {
        boolean hasGrown = row.width() > width() && row.isBare();
        return isMisfit(row) && !hasGrown && first.isAligned() ? row.linedUpWith(first) : row;
    }

    /** Marks out of 10. A row may be tangled, or unlike the first, or have a doubtful comma, or be clean. */
    private int fit(Row row) {
        boolean spaced = dialect.isSpaced();
        boolean near = spaced ? first.isAligned() && row.isAligned() : row.filled() <= width() && row.width() > 1;
        if (!(row.hasReading() || placed(row).hasGapsIn(first)) || !(near || row.width() == width())) {
            return 0;
        } else if (isMisfit(row) || row.cell(0).is("WF") != first.cell(0).is("WF")) {
            return 7;
        }
        return row.has(Cell::isTangled) ? 4 : spaced && row.hasDoubtfulComma() ? 9 : 10;
    }

    /** Any title has spaces in it, so those count for less. A tab, a semicolon or a bar needs no headings. */
    private int headedness() {
        boolean headed = headings() >= Math.max(2, Math.min(first.filled(), HEADINGS_WORTH));
        return dialect.compareTo(Dialect.SPACES) < 0 ? 2 : !headed ? 0 : dialect.isSpaced() ? 1 : 2;
    }

    /** Where wide spaces part the columns, a single one before three digits is within a number. */
    private boolean hasThousands() {
        boolean agreed = dialect == Dialect.WIDE_SPACES && (headedness() == 0 || headings() == width());
        Stream<Cell> cells = data.stream().flatMap(row -> row.cells().stream());
        return agreed && cells.anyMatch(cell -> cell.is("N") && cell.number().contains(" "));
    }
}
