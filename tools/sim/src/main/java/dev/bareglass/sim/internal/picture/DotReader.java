package dev.bareglass.sim.internal.picture;

import dev.bareglass.boards.description.Layout;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads character cells. A character in double height reads in its upper row. */
final class DotReader {
    private DotReader() {}

    static List<String> art(int lines, int width, IntPredicate isDark) {
        return IntStream.range(0, lines)
                .mapToObj(y -> IntStream.range(0, width)
                        .mapToObj(x -> isDark.test(y * width + x) ? "#" : ".")
                        .collect(Collectors.joining()))
                .toList();
    }

    static List<String> read(Layout.Cells cells, List<String> dots) {
        int height = cells.cellHeight();
        List<String> rows = new ArrayList<>();
        while (rows.size() < cells.rows()) {
            int top = rows.size() * height;
            String row = row(cells, dots.subList(top, top + height));
            boolean doubled = top + 2 * height <= dots.size()
                    && IntStream.range(0, height)
                            .allMatch(y -> dots.get(top + 2 * y).equals(dots.get(top + 2 * y + 1)));
            String tall = doubled
                    ? row(
                            cells,
                            IntStream.range(0, height)
                                    .mapToObj(y -> dots.get(top + 2 * y))
                                    .toList())
                    : "";
            // Blank rows and solid blocks are their own doubles, so they go by the plain reading.
            boolean plain = !doubled || !(row + row(cells, dots.subList(top + height, top + 2 * height))).contains("?");
            rows.addAll(plain ? List.of(row) : List.of(tall, " ".repeat(cells.columns())));
        }
        return rows;
    }

    private static String row(Layout.Cells cells, List<String> lines) {
        StringBuilder text = new StringBuilder();
        for (int column = 0; column < cells.columns(); column++) {
            int left = column * cells.cellWidth();
            List<String> art = lines.stream()
                    .map(line -> line.substring(left, left + cells.cellWidth()))
                    .toList();
            text.appendCodePoint(
                    ReferenceFont.forWidth(cells.cellWidth()).character(art).orElse((int) '?'));
        }
        return Scripts.read(text.toString());
    }
}
