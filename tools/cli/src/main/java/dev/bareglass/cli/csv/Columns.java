package dev.bareglass.cli.csv;

import dev.bareglass.boards.internal.text.Spelling;
import dev.bareglass.boards.internal.text.TextInput;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Picks the columns to plot: by heading, by number, or else the last with numbers. */
final class Columns {
    /** What may be left off a heading: nothing, its unit, or all but its first or its last word. */
    private static final List<Pattern> LOOSER =
            Stream.of("$", "[(\\[].*", " .*", ".* ").map(Pattern::compile).toList();

    private final Block block;

    /** The nearest to the data first, each with a cell for each of its columns. */
    private final List<Row> headings = new ArrayList<>();

    Columns(Block block) {
        this.block = block;
        block.above().forEach(row -> headings.add(0, overData(row)));
    }

    static boolean isIndex(String column) {
        return column.matches("[1-9]\\d{0,3}");
    }

    /** From 0. */
    List<Integer> pick(List<String> wanted, Consumer<String> notice) {
        return wanted.isEmpty()
                ? List.of(lastOfNumbers(notice))
                : wanted.stream().map(this::find).toList();
    }

    private Row overData(Row row) {
        // The mark of a comment is no heading.
        Entry entry = new Entry(
                row.entry().text().replaceFirst("^(\\s*+)#", "$1 "), row.entry().where());
        Row first = block.first();
        if (!block.dialect().isSpaced()) {
            return block.dialect().split(entry);
        }
        Row words = Dialect.SPACES.split(entry);
        Row phrases = Dialect.WIDE_SPACES.split(entry);
        if (words.width() == first.width() || phrases.width() == first.width()) {
            return words.width() == first.width() ? words : phrases;
        }
        if (first.isAligned() || words.isAligned() || words.width() > first.width()) {
            return words.linedUpWith(first);
        }
        // A date and its time are two cells under one heading, and come first.
        List<Cell> padded = new ArrayList<>(Collections.nCopies(first.width() - words.width(), Cell.EMPTY));
        padded.addAll(words.cells());
        return new Row(entry, padded);
    }

    private int find(String name) {
        // Settings have numbers in them that are no headings.
        List<Row> searched = headings.stream()
                .filter(row -> !isIndex(name)
                        || !row.hasSample()
                        || (row.equals(headings.get(0))
                                && row.filled() == block.first().filled()))
                .toList();
        for (Pattern rest : LOOSER) {
            for (Row row : searched) {
                int column = row.texts().stream()
                        .map(text -> rest.matcher(text).replaceFirst(""))
                        .map(Columns::key)
                        .toList()
                        .indexOf(key(name));
                if (column >= 0 && column < block.width()) {
                    return column;
                }
            }
        }
        if (isIndex(name) && Integer.parseInt(name) <= block.width()) {
            return Integer.parseInt(name) - 1;
        }
        List<String> names = headings.stream()
                .limit(2)
                .flatMap(row -> row.cells().stream())
                .filter(cell -> cell.is(Cell.Kind.WORD))
                .map(Cell::text)
                .filter(text -> text.length() <= 40)
                .distinct()
                .limit(32)
                .toList();
        throw block.first()
                .entry()
                .fail("there is no column " + TextInput.quoted(name) + "; "
                        + (isIndex(name) || names.isEmpty()
                                ? "give a number from 1 to " + block.width()
                                : Spelling.remedy(name, names)));
    }

    private int lastOfNumbers(Consumer<String> notice) {
        Row first = block.first();
        List<Integer> numeric = IntStream.range(0, block.width())
                .filter(this::isNumeric)
                .boxed()
                .toList();
        int last = numeric.isEmpty()
                ? IntStream.range(0, first.width())
                        .filter(column -> first.cell(column).isSample())
                        .max()
                        .orElse(first.width() - 1)
                : numeric.get(numeric.size() - 1);
        if (numeric.size() > 1 || first.filled() > last + 1) {
            notice.accept("plotting column " + (last + 1) + " of " + Math.max(last + 1, first.filled())
                    + "; choose another with --column");
        }
        return last;
    }

    /** A slip beside samples, like "3rd", is a label unless there are samples below it. */
    private boolean isNumeric(int column) {
        return switch (block.first().cell(column).kind()) {
            // A logger puts its serial number at the end of its first row.
            case NUMBER -> block.data().size() < 3 || samplesIn(column) > 1;
            case GAP -> samplesIn(column) > 0;
            case SLIP -> samplesIn(column) > 0 || !block.first().hasSample();
            case WORD ->
                block.first().hasSample() ? 2 * samplesIn(column) > block.data().size() : samplesIn(column) > 0;
            case MOMENT -> false;
        };
    }

    private long samplesIn(int column) {
        return block.data().stream().filter(row -> row.cell(column).isSample()).count();
    }

    private static String key(String heading) {
        return Normalizer.normalize(heading, Normalizer.Form.NFKC)
                .replaceAll("[\\s_-]", "")
                .toLowerCase(Locale.ROOT);
    }
}
