package dev.bareglass.cli.csv;

import dev.bareglass.boards.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Takes a table line by line, and gives the numbers in the wanted columns. Its shape is read from the first lines. */
public final class Samples {
    private static final int MOST_FIRST_LINES = 1000;
    private static final int MOST_FIRST_CHARACTERS = 1 << 18;
    private static final int MOST_ENTRY_CHARACTERS = 65_536;
    private static final String NEVER_CLOSED = "a quote opens here and is never closed; close it, or write it as two";

    /** Web pages line columns up with these. One between thousands is put there to hold a number together. */
    private static final Pattern HARD_SPACE = Pattern.compile("\u00a0(?:(?<!\\d.)|(?!\\d{3}(?!\\d)))");

    /** A sample has a number or NaN for each series. Reading goes on after a problem, unless its taker throws. */
    public record Sink(Consumer<double[]> samples, Consumer<String> notices, Consumer<InputException> problems) {}

    private final List<String> wanted;
    private final Optional<Numbers.Mark> decimal;
    private final Sink sink;
    private final List<Entry> firstEntries = new ArrayList<>();
    private int firstCharacters;
    private @Nullable Entry unfinished;
    private @Nullable Body body;

    /** {@code wanted} has each column's name or number from 1; with none, the last column of readings is taken. */
    public Samples(List<String> wanted, Optional<Numbers.Mark> decimal, Sink sink) {
        this.wanted = wanted;
        this.decimal = decimal;
        this.sink = sink;
    }

    /** Throws {@link InputException} if there is no table to go on with. */
    public void take(String given, String where) {
        String line = HARD_SPACE.matcher(given).replaceAll(" ");
        Entry entry = unfinished == null
                ? new Entry(line, where)
                : new Entry(unfinished.text() + "\n" + line, unfinished.where());
        unfinished = entry.isOpen() ? entry : null;
        if (unfinished != null && entry.text().length() > MOST_ENTRY_CHARACTERS) {
            throw entry.fail(NEVER_CLOSED);
        } else if (unfinished != null || entry.isFiller()) {
            return;
        } else if (body != null) {
            body.take(entry);
            return;
        }
        firstEntries.add(entry);
        firstCharacters += entry.text().length();
        if (firstEntries.size() == MOST_FIRST_LINES || firstCharacters > MOST_FIRST_CHARACTERS) {
            settle(where);
        }
    }

    /** For a pause in a stream: the rows as they read so far, while it is too early to give them to the sink. */
    public List<double[]> preview() {
        List<double[]> rows = new ArrayList<>();
        Optional<Table> table = body == null ? Table.in(firstEntries, wanted) : Optional.empty();
        if (table.filter(Table::isSettled).isPresent()) {
            body = new Body(table.get(), wanted, decimal, sink);
        } else if (table.isPresent()) {
            try {
                new Body(table.get(), wanted, decimal, new Sink(rows::add, notice -> {}, problem -> {}));
            } catch (InputException tooEarlyToTell) {
                return List.of();
            }
        }
        return rows;
    }

    /** Throws if a series had no numbers. {@code where} is the last line. */
    public void end(String where) {
        if (unfinished != null) {
            throw unfinished.fail(NEVER_CLOSED);
        }
        (body == null ? settle(where) : body).end(where);
    }

    private Body settle(String where) {
        String remedy = "give one to a line, or a table that begins within " + MOST_FIRST_LINES + " lines";
        Table table = Table.in(firstEntries, wanted)
                .orElseThrow(() -> new InputException(where + ": found no numbers; " + remedy));
        body = new Body(table, wanted, decimal, sink);
        return body;
    }
}
