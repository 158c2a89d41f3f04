package dev.bareglass.cli.csv;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;

/** A cell's text, and the characters of its line that it takes up. */
record Cell(String text, Kind kind, int from, int to) {
    static final Cell EMPTY = of("", 0, 0);

    private static final Pattern MOMENT =
            Pattern.compile("\\d[\\d./]*+[:/T-][\\d ./:+TZAPM-]*+|\\d\\d?\\.\\d\\d?\\.\\d{2,4}[\\d .:]*+");
    private static final Pattern SLIP = Pattern.compile("[+-]?\\d[^ ]*+");
    private static final Pattern TANGLE =
            Pattern.compile("[-+.,;|\\deE]++[ \\t;|][-+.,;|\\deE \\t]++|.*(?:\\t|  )[-+]?\\d[\\d.,]*+");

    enum Kind {
        NUMBER,
        GAP,
        /** A date or a time. */
        MOMENT,
        /** A word that starts like a number: a slip in a sample, and not a title or a label. */
        SLIP,
        WORD
    }

    static Cell of(String raw, int from, int to) {
        String text = Normalizer.normalize(raw, Normalizer.Form.NFKC)
                .replace("\u200b", "")
                .strip();
        return new Cell(text, kindOf(text), from, to);
    }

    private static Kind kindOf(String text) {
        if (Numbers.isGap(text)) {
            return Kind.GAP;
        }
        if (Numbers.isNumber(text)) {
            return Kind.NUMBER;
        }
        if (MOMENT.matcher(text).matches()) {
            return Kind.MOMENT;
        }
        return SLIP.matcher(text).matches() ? Kind.SLIP : Kind.WORD;
    }

    boolean is(Kind... any) {
        return List.of(any).contains(kind);
    }

    /** NaN is a sample too, where other gaps may be empty headings. */
    boolean isSample() {
        return kind == Kind.NUMBER || text.equalsIgnoreCase("nan");
    }

    /** Whether it looks like two cells that were not split. */
    boolean isTangled() {
        return kind != Kind.MOMENT
                && text.length() < 200
                && TANGLE.matcher(text).matches();
    }

    /** In characters; negative if they overlap. */
    int distanceTo(Cell other) {
        return Math.max(from, other.from) - Math.min(to, other.to);
    }

    Cell joined(Cell next) {
        return text.isEmpty() ? next : of(text + " " + next.text, from, next.to);
    }
}
