package dev.bareglass.cli.csv;

import dev.bareglass.boards.InputException;
import dev.bareglass.boards.internal.text.TextInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The rows of a table whose shape is known. Totals and notes below it are no samples. */
final class Body {
    private static final int MOST_HELD = 20;
    private static final Pattern TOTAL = Pattern.compile("(?iu)(.* |sub-?)?total(s|e|es)?( .*)?"
            + "|sum|summe|gesamt.*|somm[ae]|summ?a|soma|totaa?lt?|razem|celkem|итого|всего|разом|合计|合計|总计|Σ");
    private static final Pattern SUMMARY =
            Pattern.compile("(?iu)all|av(erage|g)|mean|median|min(imum)?|max(imum)?|count|range|st(an)?d.* ?dev.*"
                    + "|sd|std|mittel.*|durchschnitt|moyenne|media|среднее");

    private static final Pattern DECORATION = Pattern.compile("^\\*+|[ :.=*]+$");

    private final Block block;
    private final List<Integer> columns;
    private final Numbers numbers;
    private final Samples.Sink sink;
    private final Set<List<String>> headings;
    private final double[] sums;
    private final boolean[] plotted;

    /** Rows that are samples only if more samples follow. */
    private final List<Row> held = new ArrayList<>();

    private long rows;
    private boolean saidTotal;
    private boolean lastAddedUp;

    Body(Block block, List<String> wanted, Optional<Numbers.Mark> decimal, Samples.Sink sink) {
        this.block = block;
        this.columns = new Columns(block).pick(wanted, sink::notice);
        this.numbers = new Numbers(decimal, sink::notice);
        this.sink = sink;
        this.headings = block.above().stream()
                .filter(row -> !row.hasSample())
                .map(Body::signature)
                .collect(Collectors.toSet());
        this.sums = new double[columns.size()];
        this.plotted = new boolean[columns.size()];
        Entry first = block.first().entry();
        // Among labelled rows, one of units might be a row with a bad sample.
        if (block.above().stream().anyMatch(Row::hasSample)
                || (block.above().size() > 1 && !block.first().isBare())) {
            sink.notice("the data begins at " + first.where() + "; the lines above it are left out");
        } else if (block.above().isEmpty()
                && block.width() == 1
                && Dialect.COMMA.split(first).width() > 1) {
            sink.notice("reading " + TextInput.quoted(first.text())
                    + " as one number; if it is two columns, give --column 2");
        }
        block.data().forEach(this::take);
    }

    void take(Entry entry) {
        take(block.dialect().split(entry));
    }

    private void take(Row row) {
        if (row.entry().isComment() || (block.width() > 1 && !row.hasSample() && headings.contains(signature(row)))) {
            return;
        }
        String label = label(row);
        if (isOwn(label, TOTAL)) {
            if (!saidTotal) {
                sink.notice("the total at " + row.entry().where() + " is left out");
            }
            saidTotal = true;
        } else if (held.size() < MOST_HELD && rows > 0 && (isOwn(label, SUMMARY) || isNote(row) || isSum(row))) {
            held.add(row);
        } else {
            held.add(row);
            held.forEach(this::sample);
            held.clear();
        }
    }

    /** Returns the first column, from 1, that had no number in it. */
    OptionalInt end() {
        if (!held.isEmpty()) {
            sink.notice("the " + (held.get(0).hasSample() ? "total or summary" : "note") + " from "
                    + held.get(0).entry().where() + " on is left out");
        }
        if (lastAddedUp) {
            sink.notice("the last sample is the sum of the others; if it is a total, take it out");
        }
        return IntStream.range(0, plotted.length)
                .filter(at -> !plotted[at])
                .map(at -> columns.get(at) + 1)
                .findFirst();
    }

    /** Programs repeat their headings, and some put the time in front. */
    private static List<String> signature(Row row) {
        return row.cells().stream()
                .filter(cell -> !cell.is(Cell.Kind.MOMENT))
                .map(Cell::text)
                .toList();
    }

    /** A word that the first row has too is a label like any other. */
    private boolean isOwn(String label, Pattern word) {
        return !label.isEmpty()
                && word.matcher(label).matches()
                && !word.matcher(label(block.first())).matches();
    }

    /** Empty if it has none. */
    private String label(Row row) {
        Row cells = block.width() == 1 && !row.cell(0).is(Cell.Kind.NUMBER)
                ? Dialect.SPACES.split(new Entry(row.entry().text().replaceAll("[,;]", " "), ""))
                : row;
        return cells.cells().stream()
                .filter(cell -> !cell.is(Cell.Kind.GAP, Cell.Kind.NUMBER))
                .findFirst()
                .filter(cell -> cell.is(Cell.Kind.WORD))
                .map(cell -> DECORATION.matcher(cell.text()).replaceAll(""))
                .orElse("");
    }

    private boolean isNote(Row row) {
        return block.width() > 1
                && !row.hasSample()
                && row.cell(0).is(Cell.Kind.WORD)
                && (row.width() == 1
                        || (block.dialect().isSpaced() && block.first().isBare()));
    }

    /** A total in any language, or with no label: it adds up, and does not begin as the rows above do. */
    private boolean isSum(Row row) {
        boolean alone = row.width() == 1 && block.width() > 1;
        Cell label = alone ? Cell.EMPTY : row.cell(0);
        return label.kind() != block.first().cell(0).kind()
                && label.is(Cell.Kind.WORD, Cell.Kind.GAP)
                && addsUp(numbers.glance(row.cell(alone ? 0 : columns.get(0)).text()));
    }

    private boolean addsUp(double value) {
        return rows > 1 && Math.abs(value - sums[0]) < 1e-9 * Math.abs(sums[0]);
    }

    private void sample(Row row) {
        double[] values;
        try {
            Row fitted = fitted(row);
            values = columns.stream()
                    .mapToDouble(
                            column -> numbers.parse(fitted.cell(column).text(), block.dialect() == Dialect.SEMICOLON))
                    .toArray();
        } catch (InputException e) {
            sink.reject(row.entry().fail(String.valueOf(e.getMessage())));
            return;
        }
        lastAddedUp = rows > 2 && addsUp(values[0]);
        rows++;
        for (int at = 0; at < values.length; at++) {
            plotted[at] |= !Double.isNaN(values[at]);
            sums[at] += Double.isNaN(values[at]) ? 0 : values[at];
        }
        sink.sample(values);
    }

    private Row fitted(Row row) {
        boolean spaced = block.dialect().isSpaced();
        if (block.placesByPosition(row)) {
            return row.linedUpWith(block.first());
        }
        if (spaced ? row.width() != block.width() : row.filled() > block.width()) {
            throw new InputException("this row has " + row.width() + " cells, and the first had " + block.width()
                    + (spaced
                            ? "; write NaN for a gap, and put quotes round a cell with a space"
                            : "; put quotes round a number with a comma"));
        }
        return row;
    }
}
