package dev.bareglass.cli.csv;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;

/** A line, and its cells by one separator. */
record Row(String line, char separator, List<String> cells) {
    /** For a line that is one cell, commas and all. */
    static final char UNSEPARATED = '\n';

    static Row of(String line, char separator) {
        return new Row(line, separator, Cells.split(line, separator));
    }

    int width() {
        return cells.size();
    }

    String cell(int column) {
        return column < width() ? cells.get(column) : "";
    }

    /** Whether there is nothing but numbers, gaps, dates and times. */
    boolean isBare() {
        return cells.stream().allMatch(cell -> Numbers.isNumber(cell) || Numbers.isGap(cell) || isDateOrTime(cell));
    }

    static boolean isDateOrTime(String cell) {
        return !Numbers.isNumber(cell) && cell.matches("\\d[\\d ./:+TZAPM-]*");
    }

    /** A word that starts like a number is a slip in a sample, and not a title or a label. */
    static boolean startsLikeNumber(String cell) {
        return cell.matches("[+-]?\\d[^ ]*");
    }

    boolean hasNumber() {
        return cells.stream().anyMatch(cell -> Numbers.isNumber(cell) || cell.equalsIgnoreCase("nan"));
    }

    /** The column under this heading, whatever its case and spacing, or -1. */
    int indexOf(String heading) {
        return cells.stream().map(Row::key).toList().indexOf(key(heading));
    }

    private static String key(String heading) {
        return Normalizer.normalize(heading, Normalizer.Form.NFKC)
                .replaceAll("[\\s_-]", "")
                .toLowerCase(Locale.ROOT);
    }
}
