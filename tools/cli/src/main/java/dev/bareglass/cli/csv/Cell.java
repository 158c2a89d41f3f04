package dev.bareglass.cli.csv;

import java.text.Normalizer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A cell, and the characters of its line that it takes up.
 *
 * @param kind N for a reading, _ for a gap, T for a date or a time, S for a slip that starts like a number, F for
 *     another word that may stand for a failed reading, and W for any other word
 * @param number its text before the unit; empty for a gap or an overload
 */
record Cell(String label, String text, String kind, String number, String unit, int from, int to) {
    private static final Pattern READING = Pattern.compile("[$€£]?([-+−]?[.,]?\\d[\\d.,'’ ]{0,63}?(?:[eE][-+]?\\d+)?)"
            + " ?((?<!, ?)(?![eE]$)[\\p{L}°%'/*€\\x{FFFD}]{1,12}[23]?(?: [AD]C)?|)");
    private static final Pattern PADDING = Pattern.compile("\u200b|(?<=^ {0,9}[-+]) +(?=\\d)");
    private static final Pattern GAP = Pattern.compile("(?i)|-|#?n/?a|#nv|null|none|unavailable");
    private static final Pattern OVERLOAD =
            Pattern.compile("(?i)nan|[-+]?(o\\.?l\\.?|0\\.l|ovf|ovld|overload|inf(inity)?|∞)( \\S+( [AD]C)?|.?Ω)?");
    private static final Pattern MOMENT =
            Pattern.compile("\\d[\\d./]*+[:/T-][\\d ./:+TZAPM-]*+|\\d\\d?\\.\\d\\d?\\.\\d{2,4}[\\d .:]*+");
    private static final Pattern SLIP = Pattern.compile("[+-]?\\d[^ ]*+");
    private static final Pattern FAILED = Pattern.compile("(?i)#.+|--+|\\?+|err(or)?|fail(ed)?|over(flow|range)"
            + "|time.?out|invalid|missing|([<>~≈]|\\S+ )?[-+]?\\d[^/]*");
    private static final Pattern TANGLE = Pattern.compile(
            "[-+.,;|\\deE]++[ \\t;|][-+.,;|\\deE \\t]++|[;|]|[-+.\\d]++,|.{0,200}([\\t;|] ?|  )[-+]?\\d[\\d.,]*+");

    static final Cell EMPTY = of("", "", 0, 0);

    static Cell of(String label, String raw, int from, int to) {
        if (raw.length() <= 64 && Numbers.isNumber(raw)) {
            return new Cell(label, raw, "N", raw, "", from, to);
        }
        String visible = PADDING.matcher(raw).replaceAll("");
        String text = Normalizer.normalize(visible, Normalizer.Form.NFKC).strip();
        Matcher parts = READING.matcher(text);
        boolean overload = OVERLOAD.matcher(text).matches();
        if (!overload && parts.matches() && Numbers.isNumber(parts.group(1).strip())) {
            String kind = Unit.factor(parts.group(2)) > 0 ? "N" : kindOfWord(text);
            return new Cell(label, text, kind, parts.group(1).strip(), parts.group(2), from, to);
        }
        String kind = GAP.matcher(text).matches() ? "_" : overload ? "N" : kindOfWord(text);
        return new Cell(label, text, kind, "_N".contains(kind) ? "" : text, "", from, to);
    }

    private static String kindOfWord(String text) {
        Predicate<Pattern> is = form -> form.matcher(text).matches();
        return is.test(MOMENT) ? "T" : is.test(SLIP) ? "S" : is.test(FAILED) ? "F" : "W";
    }

    boolean is(String kinds) {
        return kinds.contains(kind);
    }

    /** Roughly what it reads as, to compare it with others; or NaN. */
    double glance() {
        String digits = number.replace(',', '.').replace('−', '-');
        return Numbers.isNumber(number) ? Double.parseDouble(digits.replaceAll("[ '’]|\\.(?=.*\\.)", "")) : Double.NaN;
    }

    /** Whether it looks like two cells that were not split. */
    boolean isTangled() {
        return !is("NT") && TANGLE.matcher(text).matches();
    }

    /** In characters; negative if they overlap. */
    int distanceTo(Cell other) {
        return Math.max(from, other.from) - Math.min(to, other.to);
    }

    Cell joined(Cell next) {
        return text.isEmpty() ? next : of(label, text + " " + next.text, from, next.to);
    }

    /** A lone M is as likely to be a word. */
    boolean isUnit() {
        return is("WF") && Unit.factor(text) > 0 && !text.matches("[kKMG]");
    }
}
