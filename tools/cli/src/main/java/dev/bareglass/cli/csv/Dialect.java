package dev.bareglass.cli.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The ways to split a line into cells; of two that suit a table equally, the earlier is taken. The quoting is RFC
 * 4180's. A CSV library would need to be told the separator, and could not try several on the lines of a live pipe.
 */
enum Dialect {
    /** As in {@code time=12.3 ms} and JSON. Its groups are two forms of label, two of value, and a unit. */
    LABELS("(?:[\"']([^\"']{1,40})[\"']|(?<![\\w.])(\\p{L}[^\\s=:<,;|\"'{]{0,40}+(?: [\\w()]{1,20}+(?=: | =))?))"
            + " *[=:<] *+(?!\\p{L}[\\w.]*+ ?[=:])(?:[\"']((?<=\")[^\"]*+|[^']*+)[\"']|"
            + "([^\\s,;|{})\\]]++(?:,\\d++(?![=:]))?)"
            + "( [^\\s,;|}=:<\\d]++(?!\\S*[=:<]))?)"),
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

    /** A cell and what ends it: its groups are the quoted part, the rest, and the separator. */
    private final Pattern cell;

    Dialect(String form) {
        String separated = "(?s)(?: *+" + Entry.QUOTED + ")?(.*?)(?:(" + form + ")|\\z)";
        this.cell = Pattern.compile(name().equals("LABELS") ? form : separated);
    }

    /** Whether an empty cell leaves no trace but its place. */
    boolean isSpaced() {
        return this == SPACES || this == SPACES_BY_NUMBERS || this == WIDE_SPACES;
    }

    Row split(Entry entry) {
        if (this == LABELS) {
            Stream<MatchResult> found = cell.matcher(entry.text()).results();
            return Row.of(entry, found.map(Dialect::labelled).toList());
        }
        String line = isSpaced() ? entry.text().stripTrailing() : entry.text();
        int indent = isSpaced() ? line.length() - line.stripLeading().length() : 0;
        Matcher next = cell.matcher(line).region(indent, line.length());
        List<Cell> cells = new ArrayList<>();
        for (boolean more = true; more && next.find(); more = next.group(3) != null) {
            String quoted = next.group(1) == null ? "" : next.group(1).replace("\"\"", "\"");
            Cell found = Cell.of("", quoted + next.group(2), next.start(), next.end(2));
            Cell last = cells.isEmpty() ? Cell.EMPTY : cells.get(cells.size() - 1);
            boolean joins = this == SPACES_BY_NUMBERS && last.is("WF") && found.is("WF") && last.distanceTo(found) == 1;
            cells.add(joins ? cells.remove(cells.size() - 1).joined(found) : found);
        }
        return Row.of(entry, cells);
    }

    private static Cell labelled(MatchResult found) {
        String unit = found.group(5) != null && Unit.factor(found.group(5).strip()) > 0 ? found.group(5) : "";
        String label = found.group(found.group(1) == null ? 2 : 1);
        return Cell.of(label, found.group(found.group(3) == null ? 4 : 3) + unit, found.start(), found.end());
    }
}
