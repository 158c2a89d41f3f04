package dev.bareglass.cli.csv;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A table's first rows: its data, and the titles, settings, headings and units above that. */
record Table(Dialect dialect, List<Row> above, List<Row> data, Row first) {
    /** Labelled rows that have headings are taken before up to so many more that have none. */
    private static final int HEADINGS_WORTH = 4;
    /** The shape of a row of data that has no reading: a label alone, or a time or a label and a failure. */
    private static final String NO_READING = "T.*[SF_].*|[WF]_*|[WF].*[SF]_*";

    /** Of the separators that give the wanted columns, it takes the one with most marks. */
    static Optional<Table> in(List<Entry> entries, List<String> wanted) {
        Comparator<Table> hasWanted = Comparator.comparing(table -> new Columns(table).has(wanted));
        Optional<Table> plain = Stream.of(Dialect.values())
                .flatMap(dialect -> dialect == Dialect.LABELS ? Stream.empty() : in(dialect, entries).stream())
                .max(hasWanted.thenComparingDouble(Table::marks));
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
        for (int start = 0, end, longest = 0; start < rows.size(); start = end) {
            Row first = rows.get(start);
            boolean headed = start > 0 && rows.get(start - 1).mayHead(first);
            String unread = headed && first.width() > 1 ? NO_READING : "S";
            boolean opens = !first.isYears() && first.shape().matches(".*N.*|" + unread);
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

    /** Rows are alike if they share a column of readings, but "Range,10V" is a setting above rows with no unit. */
    private static boolean goesOn(Row row, Row first, boolean mayGrow) {
        Row placed = first.isAligned() && row.width() < first.width() ? row.linedUpWith(first) : row;
        boolean fits = row.width() == first.width() || row.filled() == first.filled() || placed.hasGapsIn(first);
        fits |= mayGrow && row.shape().startsWith(first.shape());
        boolean alike = placed.meets("N_FS", first, "N_FS") || row.shape().matches("T.*|" + NO_READING);
        boolean losesUnit =
                first.cell(1).unit().matches("[^%]+") && row.cell(1).text().matches(".*[\\d%]");
        return alike && (mayGrow || !losesUnit) && (fits || (row.isAligned() && first.isAligned()));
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
        return Math.max(
                first.width(),
                dialect.isSpaced() || first.width() == 1 ? 0 : headings().filled());
    }

    private Row headings() {
        return above.isEmpty() ? new Row(first.entry(), List.of(), "") : above.get(above.size() - 1);
    }

    /** With spaces for a separator, nothing says which cells a row of another width lacks or has added. */
    boolean isMisfit(Row row) {
        return dialect.isSpaced() && row.width() != width();
    }

    /** Where spaces line the table up, they show which column each cell of a ragged or shifted row is in. */
    Row placed(Row row) {
        boolean hasGrown = row.width() > width() && row.isBare();
        boolean isShifted = dialect.isSpaced() && row.isAligned() && row.clashesWith(first);
        return (isMisfit(row) || isShifted) && !hasGrown && first.isAligned() ? row.linedUpWith(first) : row;
    }

    /** Headings add to the rows' marks, but less with spaces, which any title has. A tab, ; or | needs none. */
    private double marks() {
        int headings = headings().filled();
        boolean headed = headings >= Math.max(2, Math.min(first.filled(), HEADINGS_WORTH));
        double bonus = dialect.compareTo(Dialect.SPACES) < 0 ? 5 : !headed ? 0 : dialect.isSpaced() ? 2.5 : 5;
        // Where wide spaces part the columns, a single one before three digits is within a number.
        boolean isWide = dialect == Dialect.WIDE_SPACES && (!headed || headings == width());
        Stream<Cell> cells = data.stream().flatMap(row -> row.cells().stream());
        bonus += isWide && cells.anyMatch(cell -> cell.is("N") && cell.number().contains(" ")) ? 0.1 : 0;
        return bonus
                + data.stream().filter(this::explains).mapToInt(this::marksOf).sum();
    }

    /** Whether the row is data when it is split like this, as wide as the first or lined up with it. */
    private boolean explains(Row row) {
        boolean spaced = dialect.isSpaced();
        boolean near = spaced ? first.isAligned() && row.isAligned() : row.filled() <= width() && row.width() > 1;
        boolean isData = row.hasReading() ? !placed(row).clashesWith(first) : !spaced && row.hasGapsIn(first);
        // "Room 1,21 V" is two cells only under two headings, and otherwise has the reading 1,21 V.
        Predicate<Row> hasDecimal = each -> each.entry().text().matches("[^,]* -?\\d++,\\d[^, ]*+ +[^,\\d]+");
        boolean mayCut = dialect != Dialect.COMMA || (headings().shape().equals("WW") && hasDecimal.test(first));
        return isData && (near || row.width() == width()) && (mayCut || !hasDecimal.test(row));
    }

    /** Out of 10. A row may be unlike the first, or tangled, or have a doubtful comma. */
    private int marksOf(Row row) {
        boolean isWhole =
                !isMisfit(row) || (dialect == Dialect.WIDE_SPACES && placed(row).hasGapsIn(first));
        boolean isAlike = isWhole && row.cell(0).is("WF") == first.cell(0).is("WF");
        return !isAlike ? 7 : row.has(Cell::isTangled) ? 4 : dialect.isSpaced() && row.hasDoubtfulComma() ? 9 : 10;
    }
}
