package dev.bareglass.cli.csv;

import dev.bareglass.boards.InputException;
import dev.bareglass.boards.internal.text.TextInput;
import java.util.Optional;
import java.util.function.BiConsumer;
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

    private static final Pattern PLAIN = Pattern.compile("[-+−]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d{1,3})?");

    private static final Pattern GROUPED =
            Pattern.compile("[-+−]?[1-9]\\d{0,2}([., '’])\\d{3}(?:\\1\\d{3}){0,9}(?:(?!\\1)([.,])\\d+)?");
    /** SCPI instruments give this or more for an overload. */
    private static final double OVERLOAD = 9.9e37;

    private final BiConsumer<String, String> notice;
    private final boolean commasLikely;
    private @Nullable Mark mark;
    private boolean guessed;

    /** {@code commasLikely} is for a table with semicolons. {@code notice} takes a topic, and a guess to tell of. */
    Numbers(Optional<Mark> given, boolean commasLikely, BiConsumer<String, String> notice) {
        this.commasLikely = commasLikely;
        this.mark = given.orElse(null);
        this.notice = notice;
    }

    static boolean isNumber(String text) {
        return PLAIN.matcher(text).matches() || GROUPED.matcher(text).matches();
    }

    /** NaN for an overload. */
    double parse(String text) {
        if (text.contains(" ")) {
            String guess = "reading " + TextInput.quoted(text) + " as one number";
            notice.accept("space", guess + ", with a space between its thousands");
        }
        Mark own = markOf(text);
        if (own != null && mark != null && own != mark) {
            throw new InputException(TextInput.quoted(text) + " has a decimal " + name(own)
                    + " where the others have a " + name(mark) + "; correct it, or give --decimal");
        }
        mark = own == null ? mark : own;
        String ungrouped = text.replace(" ", "").replace("'", "").replace("’", "");
        String plain = ungrouped.replace(mark == Mark.COMMA ? "." : ",", "");
        double value = Double.parseDouble(plain.replace(',', '.').replace('−', '-'));
        if (Double.isInfinite(value)) {
            throw new InputException(TextInput.quoted(text) + " is too large; correct it");
        }
        return Math.abs(value) >= OVERLOAD && Math.abs(value) < 1e38 ? Double.NaN : value;
    }

    /** The decimal mark that the number shows or implies, if it does. */
    private @Nullable Mark markOf(String text) {
        Mark last = text.lastIndexOf(',') > text.lastIndexOf('.') ? Mark.COMMA : text.contains(".") ? Mark.POINT : null;
        Matcher grouped = GROUPED.matcher(text);
        if (last == null || !grouped.matches() || grouped.group(2) != null) {
            return last;
        }
        Mark other = last == Mark.COMMA ? Mark.POINT : Mark.COMMA;
        if (!PLAIN.matcher(text).matches()) {
            return other;
        }
        // 1,234 is either a fraction or a thousand and more.
        guessed |= mark == null;
        if (mark == null && (last == Mark.COMMA || commasLikely)) {
            String guess = "reading " + TextInput.quoted(text) + " with a decimal " + name(last);
            notice.accept("mark", guess + "; if it marks thousands, give --decimal " + name(other));
        }
        return guessed ? last : null;
    }

    private static String name(Mark mark) {
        return mark == Mark.COMMA ? "comma" : "point";
    }
}
