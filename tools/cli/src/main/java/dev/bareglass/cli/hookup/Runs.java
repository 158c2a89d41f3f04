package dev.bareglass.cli.hookup;

import dev.bareglass.boards.internal.circuit.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Folds rows that only count up or down, as a driver's outputs do, into one row of ranges like "Y40-Y1". */
final class Runs {
    private static final int SHORTEST = 7;
    private static final Pattern COUNTED = Pattern.compile("((?:.*\\.)?)([A-Za-z]+)(\\d{1,9})");

    private Runs() {}

    static List<List<String>> fold(List<List<String>> rows) {
        List<List<String>> folded = new ArrayList<>();
        int first = 0;
        while (first < rows.size()) {
            int last = first;
            while (last + 1 < rows.size()
                    && isCounting(steps(rows, last))
                    && steps(rows, last).equals(steps(rows, first))) {
                last++;
            }
            last = last - first + 1 < SHORTEST ? first : last;
            List<String> from = rows.get(first);
            List<String> to = rows.get(last);
            folded.add(IntStream.range(0, from.size())
                    .mapToObj(cell -> range(from.get(cell), to.get(cell)))
                    .toList());
            first = last + 1;
        }
        return folded;
    }

    private static boolean isCounting(List<Integer> steps) {
        return !steps.isEmpty() && steps.stream().allMatch(step -> Math.abs(step) <= 1) && steps.get(0) != 0;
    }

    /** How each cell's number moves from this row to the next. */
    private static List<Integer> steps(List<List<String>> rows, int index) {
        List<String> row = rows.get(index);
        List<String> next = rows.get(index + 1);
        return IntStream.range(0, row.size() == next.size() ? row.size() : 0)
                .mapToObj(cell -> step(row.get(cell), next.get(cell)))
                .toList();
    }

    private static int step(String cell, String next) {
        Matcher one = COUNTED.matcher(cell);
        Matcher other = COUNTED.matcher(next);
        if (one.matches() && other.matches() && (one.group(1) + one.group(2)).equals(other.group(1) + other.group(2))) {
            return Integer.parseInt(other.group(3)) - Integer.parseInt(one.group(3));
        }
        return cell.equals(next) ? 0 : Integer.MAX_VALUE;
    }

    private static String range(String from, String to) {
        return from.equals(to) ? from : from + "-" + to.substring(to.lastIndexOf('.') + 1);
    }

    /** References like "U1-U5, U7". */
    static String of(List<Part> parts) {
        List<String> ranges = new ArrayList<>();
        int first = 0;
        for (int last = 0; last < parts.size(); last++) {
            if (last + 1 == parts.size()
                    || step(parts.get(last).ref(), parts.get(last + 1).ref()) != 1) {
                ranges.add(range(parts.get(first).ref(), parts.get(last).ref()));
                first = last + 1;
            }
        }
        return String.join(", ", ranges);
    }
}
