package dev.bareglass.cli.csv;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Known readings, written in random layouts, must come back whole. */
class TableLayoutsTest {
    private static final List<String> SEPARATORS = List.of(",", ", ", ";", "\t", " | ", " ", "aligned");
    private static final List<String> KEYS =
            List.of("%d", "0.%d", "2026-01-1%d", "2026-01-01 12:0%d:00", "12:0%d", "node%d", "Room %d", "199%d");
    private static final List<String> PREAMBLES =
            List.of("", "My log", "Report for week 12", "# made 2026\n# gain: 2", "Model|X1\nRate|100", "Rate: 100 Hz");
    private static final List<List<String>> NOTES =
            List.of(List.of(), List.of("ok", "bad"), List.of("°C"), List.of("A1", "C7"), List.of("/etc", "/usr"));

    private final Random random = new Random(28);

    @Test
    void theReadingsComeBack() {
        for (int run = 0; run < 1500; run++) {
            String separator = oneOf(SEPARATORS);
            List<Double> readings = IntStream.range(0, 5 + random.nextInt(5))
                    .mapToObj(row -> row == 2 && random.nextBoolean() ? Double.NaN : random.nextInt(-900, 3000) / 100.0)
                    .toList();
            String text = oneOf(PREAMBLES).replace("|", separator.matches(" |aligned") ? "," : separator) + "\n"
                    + written(rows(readings, !separator.contains(",") && random.nextBoolean()), separator)
                    + oneOf(List.of("", "\nEnd of data"));

            assertThat(read(text, oneOf(List.of(List.of(), List.of("temp")))))
                    .as(text)
                    .isEqualTo(readings);
        }
    }

    private List<List<String>> rows(List<Double> readings, boolean decimalCommas) {
        String key = oneOf(KEYS);
        List<String> notes = oneOf(NOTES);
        List<List<String>> rows = new ArrayList<>(List.of(List.of("key", "temp", "note")));
        for (double reading : readings) {
            String number = Double.isNaN(reading) ? oneOf(List.of("NaN", "-", "N/A")) : String.valueOf(reading);
            rows.add(List.of(
                    key.formatted(rows.size()),
                    decimalCommas ? number.replace('.', ',') : number,
                    notes.isEmpty() ? "" : oneOf(notes)));
        }
        rows.replaceAll(row -> row.subList(0, notes.isEmpty() ? 2 : 3));
        return rows;
    }

    private static String written(List<List<String>> rows, String separator) {
        return rows.stream()
                .map(row -> separator.equals("aligned")
                        ? ("%-20s" + "%8s".repeat(row.size() - 1)).formatted(row.toArray())
                        : separator.equals(" ")
                                ? "\"" + row.get(0) + "\" " + String.join(" ", row.subList(1, row.size()))
                                : String.join(separator, row))
                .collect(Collectors.joining("\n"));
    }

    private static List<Double> read(String text, List<String> columns) {
        List<Double> values = new ArrayList<>();
        Samples samples = new Samples(
                columns, Optional.empty(), new Samples.Sink(row -> values.add(row[0]), notice -> {}, problem -> {
                    throw new AssertionError(text, problem);
                }));
        text.lines().forEach(line -> samples.take(line, line));
        samples.end("the end");
        return values;
    }

    private <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
