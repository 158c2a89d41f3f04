package dev.bareglass.cli.csv;

import dev.bareglass.boards.InputException;
import dev.bareglass.boards.internal.text.TextInput;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads numbers with a decimal point or a decimal comma, and holds a file to one of the two. */
public final class Numbers {
    /** What separates the whole part from the fraction. */
    public enum Mark {
        POINT,
        COMMA
    }

    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d{1,3})?");
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([., '’])\\d{3}(?:\\1\\d{3}){0,9}(?:(?!\\1)([.,])\\d+)?");
    private static final Set<String> GAPS = Set.of("", "-", "nan", "na", "n/a", "#n/a", "#nv", "null", "none");
    private static final int MOST_CHARACTERS = 64;

    private final Consumer<String> notice;
    private @Nullable Mark mark;
    private boolean guessed;
    private boolean joined;

    Numbers(Optional<Mark> given, Consumer<String> notice) {
        this.mark = given.orElse(null);
        this.notice = notice;
    }

    static boolean isGap(String cell) {
        return GAPS.contains(cell.toLowerCase(Locale.ROOT));
    }

    static boolean isNumber(String cell) {
        String text = plain(cell);
        return text.length() <= MOST_CHARACTERS
                && (PLAIN.matcher(text).matches() || GROUPED.matcher(text).matches());
    }

    /** NaN for a gap. {@code commasLikely} is for a table that is laid out as where decimal commas are usual. */
    double parse(String cell, boolean commasLikely) {
        if (isGap(cell)) {
            return Double.NaN;
        }
        if (!isNumber(cell)) {
            throw new InputException(TextInput.quoted(cell)
                    + " is not a number; correct it, write NaN for a gap, or choose another --column");
        }
        String text = plain(cell);
        if (text.contains(" ") && !joined) {
            joined = true;
            notice.accept("reading " + TextInput.quoted(text) + " as one number, with a space between its thousands");
        }
        Mark own = markOf(text, commasLikely);
        if (own != null && mark != null && own != mark) {
            throw new InputException(TextInput.quoted(cell) + " has a decimal " + name(own)
                    + " where the others have a " + name(mark) + "; correct it, or give --decimal");
        }
        mark = own == null ? mark : own;
        double value = valueOf(text);
        if (Double.isInfinite(value)) {
            throw new InputException(TextInput.quoted(cell) + " is too large; correct it");
        }
        return value;
    }

    /** What a cell would read as, with nothing said or remembered; NaN if it is no number. */
    double glance(String cell) {
        try {
            return isNumber(cell) ? valueOf(plain(cell)) : Double.NaN;
        } catch (NumberFormatException otherMark) {
            return Double.NaN;
        }
    }

    /** Without a percent sign, and with the plain minus. */
    private static String plain(String cell) {
        return (cell.endsWith("%") ? cell.substring(0, cell.length() - 1).strip() : cell).replace('−', '-');
    }

    private double valueOf(String text) {
        return Double.parseDouble(mark == Mark.COMMA ? ungrouped(text, ".").replace(',', '.') : ungrouped(text, ","));
    }

    private static String ungrouped(String text, String otherMark) {
        return text.replace(otherMark, "").replace(" ", "").replace("'", "").replace("’", "");
    }

    /** The decimal mark that the number shows or implies, if it does. */
    private @Nullable Mark markOf(String text, boolean commasLikely) {
        Mark last = text.lastIndexOf(',') > text.lastIndexOf('.') ? Mark.COMMA : text.contains(".") ? Mark.POINT : null;
        Matcher grouped = GROUPED.matcher(text);
        if (last == null || !grouped.matches() || grouped.group(2) != null) {
            return last;
        }
        if (!PLAIN.matcher(text).matches()) {
            return last == Mark.COMMA ? Mark.POINT : Mark.COMMA;
        }
        // 1,234 is either a fraction or a thousand and more.
        if (mark == null) {
            guessed = true;
            if (last == Mark.COMMA || commasLikely) {
                notice.accept("reading " + TextInput.quoted(text) + " with a decimal " + name(last)
                        + "; if it marks thousands, give --decimal "
                        + name(last == Mark.COMMA ? Mark.POINT : Mark.COMMA));
            }
        }
        return mark == null || guessed ? last : null;
    }

    private static String name(Mark mark) {
        return mark.name().toLowerCase(Locale.ROOT);
    }
}
