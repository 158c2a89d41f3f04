package dev.bareglass.cli.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The ways that a line is split into cells. Where two read a table equally well, the earlier wins.
 *
 * <p>The quoting is RFC 4180's. No CSV library fits: they pull from a reader in one dialect that is known beforehand,
 * and here lines of a live pipe are tried in all of these.
 */
enum Dialect {
    TAB("\t"),
    SEMICOLON(";"),
    BAR("\\|"),
    SPACES("[ \t]+"),
    /** Spaces, except between the words of a label. */
    SPACES_BY_NUMBERS("[ \t]+"),
    WIDE_SPACES("[ \t]{2,}|\t"),
    /** One number to a line, which may have a decimal comma. */
    NONE("(?!)"),
    COMMA(",");

    private final Pattern separator;

    Dialect(String separator) {
        this.separator = Pattern.compile(separator);
    }

    /** Whether an empty cell leaves no trace but its place. */
    boolean isSpaced() {
        return this == SPACES || this == SPACES_BY_NUMBERS || this == WIDE_SPACES;
    }

    Row split(Entry entry) {
        String line = isSpaced() ? entry.text().stripTrailing() : entry.text();
        Matcher next = separator.matcher(line);
        List<Cell> cells = new ArrayList<>();
        int from = isSpaced() ? line.length() - line.stripLeading().length() : 0;
        while (true) {
            int start = from;
            while (start < line.length() && line.charAt(start) == ' ') {
                start++;
            }
            int close = line.startsWith("\"", start) ? closingQuote(line, start) : -1;
            boolean more = next.find(Math.max(from, close));
            int to = more ? next.start() : line.length();
            String text = close < 0
                    ? line.substring(from, to)
                    : line.substring(start + 1, close).replace("\"\"", "\"")
                            + line.substring(Math.min(close + 1, to), to);
            add(cells, Cell.of(text, from, to));
            if (!more) {
                return new Row(entry, cells);
            }
            from = next.end();
        }
    }

    private void add(List<Cell> cells, Cell cell) {
        int last = cells.size() - 1;
        if (this == SPACES_BY_NUMBERS && last >= 0 && cells.get(last).is(Cell.Kind.WORD) && cell.is(Cell.Kind.WORD)) {
            cells.set(
                    last,
                    new Cell(
                            cells.get(last).text() + " " + cell.text(),
                            Cell.Kind.WORD,
                            cells.get(last).from(),
                            cell.to()));
        } else {
            cells.add(cell);
        }
    }

    /** The line's length if there is none. */
    static int closingQuote(String line, int opening) {
        int at = line.indexOf('"', opening + 1);
        while (at >= 0 && line.startsWith("\"\"", at)) {
            at = line.indexOf('"', at + 2);
        }
        return at < 0 ? line.length() : at;
    }
}
