package dev.bareglass.cli.csv;

import dev.bareglass.boards.internal.text.Spelling;
import dev.bareglass.boards.internal.text.TextInput;
import dev.bareglass.firmware.internal.segments.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Picks a table's columns: by heading, label or number, or else the last with readings. */
final class Columns {
    private static final int MOST_LABELS = 200;
    /** What may be left off a name: nothing, its unit, or all but its first or its last word. */
    private static final List<String> LOOSER = List.of("$", "[(\\[].*", " .*", ".* ");

    private final Table table;
    private final Row first;
    private final List<String> labels;
    private final int width;
    /** The nearest to the data first, each with a cell for each column. */
    private final List<Row> headings = new ArrayList<>();

    Columns(Table table) {
        this.table = table;
        this.first = table.first();
        Stream<Cell> all = table.data().stream().flatMap(row -> row.cells().stream());
        this.labels = all.map(Cell::label).distinct().limit(MOST_LABELS).toList();
        this.width = table.isLabels() ? labels.size() : table.width();
        table.above().forEach(row -> headings.add(0, overData(row)));
    }

    private Row overData(Row row) {
        // The mark of a comment is no heading, and a hard space ties a unit in brackets to its name.
        String text = row.entry().text().replaceFirst("^(\\s*+)#", "$1 ").replaceAll("(?<=\\S) (?=[(\\[])", "\u00a0");
        Row words = (table.dialect().isSpaced() ? Dialect.SPACES : table.dialect()).split(new Entry(text, ""));
        if (!table.dialect().isSpaced() || words.width() == first.width()) {
            return words;
        }
        Row phrases = Dialect.WIDE_SPACES.split(words.entry());
        // Where nothing is lined up, a date and its time, or a label's words, are first and share a heading.
        int lacking = first.shape().replaceFirst("W+$", "W").length() - words.width();
        Row padded = Dialect.SPACES.split(new Entry("- ".repeat(Math.max(0, lacking)) + text, ""));
        boolean byPlace = first.isAligned() || words.isAligned() || words.width() > first.width();
        return phrases.width() == first.width() ? phrases : byPlace ? words.linedUpWith(first) : padded;
    }

    boolean has(List<String> wanted) {
        return wanted.stream().allMatch(name -> find(name) >= 0);
    }

    /** Labels are used for JSON, for a name that only they have, if a few take turns, or if the columns are dull. */
    boolean suitBetter(Columns plain, List<String> wanted) {
        if (!wanted.isEmpty() && (plain.has(wanted) || has(wanted))) {
            return !plain.has(wanted);
        }
        Column ours = last();
        Column theirs = plain.last();
        boolean recurs = ours.cells.size() >= Math.min(2, theirs.cells.size());
        Cell top = first.entry().equals(plain.first.entry()) ? theirs.in(plain.first) : Cell.EMPTY;
        boolean takeTurns = top.distanceTo(first.cell(0)) < 0 && width <= 4 && ours.cells.size() < theirs.cells.size();
        boolean isUsual = ours.cells.size() * (ours.isDull() ? 1 : 2) >= theirs.cells.size();
        boolean isLivelier = isUsual && theirs.isDull() && ours.rank() > theirs.rank();
        return first.entry().text().contains("{") || (recurs && (takeTurns || isLivelier));
    }

    Column named(String name) {
        if (find(name) < 0) {
            List<String> names = all().stream().map(column -> column.name).toList();
            boolean numbered = name.matches("\\d+") || names.contains("");
            String remedy = numbered ? "give a number from 1 to " + width : Spelling.remedy(name, names);
            throw first.entry().fail("there is no column " + TextInput.quoted(name) + "; " + remedy);
        }
        return all().get(find(name));
    }

    private int find(String name) {
        int number = name.matches("[1-9]\\d{0,3}") ? Integer.parseInt(name) : 0;
        List<String> names = new ArrayList<>(table.isLabels() ? labels : List.of());
        for (Row row : headings) {
            // A title is no row of headings, and settings have numbers in them that are none.
            boolean isWhole = row.shape().matches(table.dialect().isSpaced() ? "[^_]*" : "_?[^_]*_*");
            boolean mayNumber = isWhole && (!row.hasReading() || row.equals(headings.get(0)));
            if (number == 0 ? row.width() > 1 || width == 1 : mayNumber && row.filled() == first.filled()) {
                IntStream.range(0, width).mapToObj(row::cell).forEach(cell -> names.add(cell.text()));
            }
        }
        Stream<String> forms = LOOSER.stream().flatMap(rest -> names.stream().map(own -> own.replaceFirst(rest, "")));
        int found = forms.map(Names::folded).toList().indexOf(Names.folded(name));
        return found >= 0 ? found % width : number <= width ? number - 1 : -1;
    }

    /** A column's name is its label, or its heading above any row of units. */
    private List<Column> all() {
        List<Row> rows = table.data().stream().map(table::placed).toList();
        List<Column> all = new ArrayList<>();
        for (int column = 0; column < width; column++) {
            String name = table.isLabels() ? labels.get(column) : "";
            for (Row row : headings.subList(0, Math.min(2, headings.size()))) {
                Cell above = row.cell(column);
                name = Unit.factor(name) > 0 && above.is("WF") ? above.text() : name;
            }
            all.add(new Column(table, rows, column, name));
        }
        return all;
    }

    Column last() {
        Column last = null;
        for (Column next : all()) {
            boolean wins = last == null ? next.cells.stream().anyMatch(cell -> cell.is("N")) : displaces(next, last);
            last = wins ? next : last;
        }
        return last == null ? all().get(Math.min(width, first.width()) - 1) : last;
    }

    /** A counter or a constant gives way to a later column, even to one that cannot be read. */
    private boolean displaces(Column next, Column earlier) {
        // OL is also a word for a status, so it does not make a column one of readings.
        Stream<String> kinds = next.cells.stream().map(cell -> cell.text().equals("OL") ? "F" : cell.kind());
        String shape = String.join("", kinds.toList());
        if (table.isLabels()) {
            // A label that comes only once is a setting.
            boolean better = shape.length() > 1 && next.rank() >= earlier.rank();
            return shape.matches(".*[NSF].*") && (better || earlier.cells.size() < 2);
        }
        Cell top = next.in(first);
        // One reading in the first row alone is a serial number, and a constant with a unit is a meter's range.
        boolean few = 2 * shape.replace("N", "").length() >= shape.length();
        if (shape.matches("[^N]*|N[^N]{2,}|T.*" + (few ? "|[WF].*" : ""))) {
            boolean failed = shape.matches(earlier.index == 0 ? ".*[SFN].*" : ".*([SF]|N.*W|W.*N).*");
            boolean lacking = shape.matches(next.name.isEmpty() ? "W{3,}" : "W{3,}|_{3,}") && !top.isUnit();
            return failed ? earlier.isDull() : lacking && earlier.moves(step -> step == 1);
        }
        return earlier.isDull() || !next.moves(step -> step == 0) || !top.unit().matches("[^%]+");
    }
}
