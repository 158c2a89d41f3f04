package dev.bareglass.cli.csv;

import dev.bareglass.boards.InputException;
import dev.bareglass.boards.internal.text.Spelling;
import dev.bareglass.boards.internal.text.TextInput;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads past titles and headings to the first row of data, and works out the table's shape from them. */
final class Preamble {
    private static final int MOST_LINES = 100;

    /**
     * What the rest of the table looks like.
     *
     * @param columns the wanted ones, from 0
     * @param firstLines the lines of data that it took to find that out
     */
    record Shape(char separator, int width, List<Integer> columns, List<String> firstLines) {}

    private final List<String> wanted;
    private final Consumer<String> notice;
    private String previous = "";
    private int lines;

    Preamble(List<String> wanted, Consumer<String> notice) {
        this.wanted = wanted;
        this.notice = notice;
    }

    Optional<Shape> take(String line) {
        Row row = Row.of(line, separator(line));
        if (row.width() > 1 && row.cells().stream().allMatch(cell -> cell.isEmpty() || cell.equals("-"))) {
            // A row of units, for columns that have none.
            return Optional.empty();
        }
        Row headings = previous.isEmpty() ? new Row("", row.separator(), List.of()) : Row.of(previous, row.separator());
        if (!isData(row, headings)) {
            previous = line;
            if (++lines > MOST_LINES) {
                throw nothingFound();
            }
            return Optional.empty();
        }
        int width = Math.max(row.width(), headings.width());
        List<Integer> columns = wanted.isEmpty()
                ? List.of(lastOfNumbers(row, headings))
                : wanted.stream().map(name -> find(name, headings, width)).toList();
        // A first row with a label, like "Mon,5", passes for headings until the second shows what the rows look like.
        boolean headingsAreData = !row.isBare()
                && wanted.stream().allMatch(Preamble::isIndex)
                && columns.stream().allMatch(column -> Numbers.isNumber(headings.cell(column)));
        return Optional.of(
                new Shape(row.separator(), width, columns, headingsAreData ? List.of(previous, line) : List.of(line)));
    }

    InputException nothingFound() {
        String sought = wanted.isEmpty()
                ? ""
                : " under " + wanted.stream().map(TextInput::quoted).collect(Collectors.joining(" and "));
        return new InputException("found no numbers" + sought + "; give one to a line, or a table with at most "
                + MOST_LINES + " lines of titles");
    }

    /** "1,5" is one number unless the headings or the options call for two columns. */
    private char separator(String line) {
        char own = Cells.separator(line);
        if (own != ',' || !line.contains(",") || !Numbers.isNumber(line.strip())) {
            return own;
        }
        if (wanted.stream().anyMatch(name -> isIndex(name) && !name.equals("1"))
                || Cells.split(previous, ',').size() > 1) {
            return ',';
        }
        if (previous.isEmpty()) {
            notice.accept(
                    "reading " + TextInput.quoted(line) + " as one number; if it is two columns, give --column 2");
        }
        return Row.UNSEPARATED;
    }

    private boolean isData(Row row, Row headings) {
        boolean underHeadings = row.width() == headings.width();
        if (row.isBare()) {
            return row.hasNumber() || underHeadings;
        }
        if (row.width() == 1) {
            return Row.startsLikeNumber(row.cell(0));
        }
        return underHeadings
                && (row.hasNumber() || Row.isDateOrTime(row.cell(0)))
                && wanted.stream().allMatch(name -> isIndex(name) || headings.indexOf(name) >= 0);
    }

    private static int find(String name, Row headings, int width) {
        if (headings.indexOf(name) >= 0) {
            return headings.indexOf(name);
        }
        if (!isIndex(name) || Integer.parseInt(name) > width) {
            throw new InputException("there is no column " + TextInput.quoted(name) + "; "
                    + (isIndex(name) || headings.width() == 0
                            ? "give a number from 1 to " + width
                            : Spelling.remedy(name, headings.cells())));
        }
        return Integer.parseInt(name) - 1;
    }

    private int lastOfNumbers(Row row, Row headings) {
        List<Integer> numeric = IntStream.range(0, row.width())
                .filter(column -> Numbers.isNumber(row.cell(column))
                        || (Row.startsLikeNumber(row.cell(column)) && !Row.isDateOrTime(row.cell(column)))
                        || (Numbers.isGap(row.cell(column)) && !(row.cell(column) + headings.cell(column)).isEmpty()))
                .boxed()
                .toList();
        int last = numeric.isEmpty() ? row.width() - 1 : numeric.get(numeric.size() - 1);
        if (numeric.size() > 1
                || !String.join("", row.cells().subList(last + 1, row.width())).isEmpty()) {
            notice.accept("plotting column " + (last + 1) + " of " + row.width() + "; choose another with --column");
        }
        return last;
    }

    private static boolean isIndex(String column) {
        return column.matches("[1-9]\\d{0,3}");
    }
}
