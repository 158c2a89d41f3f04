package dev.bareglass.cli.csv;

import dev.bareglass.boards.InputException;
import dev.bareglass.boards.internal.text.TextInput;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The rows of a table whose layout is known. Repeated headings, totals, and last words of any kind are left out. */
final class Body {
    private static final int MOST_HELD = 20;
    private static final String OTHER_COLUMN = "; choose another with --column";
    private static final Pattern TOTAL = Pattern.compile("(?iu)(.* |sub-?)?total(s|e|es)?( .*)?"
            + "|sum|summe|gesamt.*|somm[ae]|summ?a|soma|totaa?lt?|razem|celkem|итого|всего|разом|合计|合計|总计|Σ");
    private static final Pattern SUMMARY =
            Pattern.compile("(?iu)all|av(erage|g)|mean|median|min(imum)?|max(imum)?|count|range|st(an)?d.* ?dev.*"
                    + "|sd|std|mittel.*|durchschn.*|moyenne|media|среднее");

    private final Table table;
    private final Row first;
    private final List<Column> columns;
    private final Numbers numbers;
    private final Samples.Sink sink;
    private final Set<String> told = new HashSet<>();
    private final List<Column> unplotted;
    /** Rows that count only if more follow. */
    private final List<Row> held = new ArrayList<>();

    private double sum;
    private long rows;
    private boolean lastAddedUp;

    Body(Table table, List<String> wanted, Optional<Numbers.Mark> decimal, Samples.Sink sink) {
        this.numbers = new Numbers(decimal, table.dialect() == Dialect.SEMICOLON, this::tell);
        this.table = table;
        this.first = table.first();
        Columns all = new Columns(table);
        List<Column> named = wanted.stream().map(all::named).toList();
        this.columns = named.isEmpty() ? List.of(all.last()) : named;
        this.sink = sink;
        this.unplotted = new ArrayList<>(columns);

        Entry top = first.entry();
        if (wanted.isEmpty() && (first.filled() > 1 || !columns.get(0).name.isEmpty())) {
            tell("column", "plotting " + columns.get(0) + OTHER_COLUMN);
        }
        if (table.above().stream().anyMatch(Row::hasReading) || (table.above().size() > 1 && !first.isBare())) {
            tell("start", "the data begins at " + top.where() + "; the lines above it are left out");
        } else if (table.above().isEmpty() && table.width() == 1 && top.text().contains(",")) {
            String guess = "reading " + TextInput.quoted(top.text()) + " as one number";
            tell("start", guess + "; if it is two columns, give --column 2");
        }
        table.data().forEach(row -> take(row.entry()));
    }

    void take(Entry entry) {
        Row row = table.dialect().split(entry);
        boolean repeated =
                !row.isBare() && table.width() > 1 && table.above().stream().anyMatch(row::repeats);
        if (row.shape().equals("#") || repeated || columns.stream().allMatch(column -> column.placeIn(row) < 0)) {
            return;
        } else if (table.isLabels() || (row.isBare() && row.shape().equals(first.shape()) && held.isEmpty())) {
            sample(row);
        } else if (isLabelled(row, TOTAL)) {
            tell("total", "the total at " + entry.where() + " is left out");
        } else if (held.add(row) && (held.size() > MOST_HELD || rows == 0 || !isAfterword(row))) {
            held.forEach(each -> sample(table.placed(each)));
            held.clear();
        }
    }

    void end(String where) {
        if (!held.isEmpty()) {
            String what = held.get(0).hasReading() ? "total or summary" : "note";
            tell("end", "the " + what + " from " + held.get(0).entry().where() + " on is left out");
        }
        if (lastAddedUp) {
            tell("sum", "the last sample is the sum of the others; if it is a total, take it out");
        }
        if (!unplotted.isEmpty()) {
            throw new InputException(where + ": found no numbers in " + unplotted.get(0) + OTHER_COLUMN);
        }
    }

    private void tell(String topic, String notice) {
        if (told.add(topic)) {
            sink.notices().accept(notice);
        }
    }

    /** A word that the first row has too is a label like any other, and "min" after a number is a unit. */
    private boolean isLabelled(Row row, Pattern word) {
        Predicate<Row> has = each -> word.matcher(label(each)).matches();
        boolean isUnit = row.cell(0).is("N") && first.cell(1).isUnit();
        return !isUnit && has.test(row) && !has.test(first);
    }

    private String label(Row row) {
        int firstWord = row.shape().replaceAll("[^N_]", "W").indexOf("W");
        String text = row.cell(firstWord).text();
        return (table.width() == 1 ? text.split("[ ,;]", 2)[0] : text).replaceAll("^\\*+|[ :.=*]{1,8}$", "");
    }

    /** A summary, a note, or a row that adds up and does not begin as the others do. */
    private boolean isAfterword(Row row) {
        boolean alone = row.width() == 1 && table.width() > 1;
        String kinds = row.cell(0).is("_") ? "_" : "WF";
        boolean odd = row.cell(0).is(kinds) && !first.cell(0).is(kinds);
        double value = (alone ? row.cell(0) : columns.get(0).in(row)).glance();
        // A line that is not lined up is prose if it is all words, or has some and is too short for a row.
        boolean mayBeProse = (alone || table.dialect().isSpaced()) && !row.isAligned();
        boolean isProse = mayBeProse && row.shape().matches(row.width() < table.width() ? ".*[WF].*" : "W+");
        boolean isNote = isProse || (odd && row.shape().matches("[WF][^N]*"));
        return isNote || isLabelled(row, SUMMARY) || ((alone || odd) && addsUp(value));
    }

    private boolean addsUp(double value) {
        return rows > 1 && Math.abs(value - sum) < 1e-9 * Math.abs(sum);
    }

    private void sample(Row row) {
        if (table.isMisfit(row) && row.width() < table.width()) {
            String problem = "this row has " + row.width() + " cells, and the first had " + table.width();
            sink.problems().accept(row.entry().fail(problem + "; write NaN for a gap"));
            return;
        } else if (!table.isLabels() && row.width() > table.width() && row.filled() > table.width()) {
            String from = "rows have more cells from " + row.entry().where();
            tell("grown", from + " on; each is read from its left end, so a number with a comma needs quotes");
        }
        double[] values = new double[columns.size()];
        try {
            Arrays.setAll(values, at -> columns.get(at).valueIn(row, numbers));
        } catch (InputException e) {
            sink.problems().accept(row.entry().fail(String.valueOf(e.getMessage())));
            return;
        }
        lastAddedUp = rows++ > 2 && addsUp(values[0]);
        sum += Double.isNaN(values[0]) ? 0 : values[0];
        unplotted.removeIf(column -> !Double.isNaN(values[columns.indexOf(column)]));
        sink.samples().accept(values);
    }
}
