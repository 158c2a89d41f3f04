package dev.bareglass.service.settings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bareglass.service.Bench;
import dev.bareglass.service.instrument.Settings;
import dev.bareglass.stage.io.Json;
import dev.bareglass.stage.settings.Pictures;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded random requests, from values that each setting might be given. */
class AnySettingsTest {
    private static final Map<String, List<String>> VALUES = values("""
        text | [] | "12" | ["3", "4"] | "1234567890123456789" | "\\ud800é"
        pattern | "" | "" | "walk"
        clock | "off" | "24h" | "12h"
        clock_row | 0 | 1 | 2
        row | 1 | 2
        clear | true | false
        scroll | true | false
        scroll_rows | [] | [2]
        blink | true | false
        blink_rows | [] | [2, 1]
        symbols | [] | "DP1"
        segments | [] | ["1A"]
        blink_only | [] | ["1"]
        clip | true | false
        double_height | 0 | 1
        cursor | [] | [2, 3]
        block_cursor | true | false
        bars | {} | {"2": 33.3} | {"1": 0.001e-99}
        glyphs | {} | {"1": "#.#/.#."} | {"😀": "#"}
        image | "" | "UDEgMiAxIDEgMA=="
        backlight | "on" | "off" | "#123456"
        samples | [] | [1, null, 0.001e-99] | [[1e99], [-0.0]]
        append | 3 | [1, 2]
        min | null | -1e-7
        max | null | 5
        axis | true | false
        hz | 50 | 61.25
        output | true | false
        """);

    @TempDir
    Path folder;

    private static Map<String, List<String>> values(String table) {
        return table.lines()
                .map(line -> List.of(line.split(" \\| ", -1)))
                .collect(Collectors.toMap(cells -> cells.get(0), cells -> cells.subList(1, cells.size())));
    }

    private static Bench bench(String board) {
        return board.equals("mux-595") ? new Bench(board, "glass.fields", "[[1, 2], [3, 4]]") : new Bench(board);
    }

    private static List<String> someSettings(Bench bench, Random random) {
        Set<String> known = new TreeSet<>(Description.of(bench.instrument).keySet());
        known.addAll(List.of("clear", known.contains("samples") ? "append" : "row"));
        known.retainAll(VALUES.keySet());
        return known.stream()
                .filter(key -> random.nextInt(known.size()) < 3)
                .map(key -> "\"" + key + "\": "
                        + VALUES.get(key).get(random.nextInt(VALUES.get(key).size())))
                .collect(Collectors.toList());
    }

    /** The settings that come of it, or the refusal. */
    private static Object outcome(Bench bench, List<String> pairs) {
        try {
            return new Request(bench.instrument, Request.object("{" + String.join(", ", pairs) + "}"))
                    .apply(bench.instrument.settings());
        } catch (IllegalArgumentException e) {
            return e.getMessage();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"static-595", "mux-595", "grove-16x2-rgb", "walsh-plot", "walsh-clock"})
    void theOrderOfKeysMeansNothingAndWhatIsAcceptedComesBackWhole(String board) {
        Random random = new Random(25);
        int accepted = 0;
        try (Bench bench = bench(board)) {
            StateFile state = stateOf(bench);
            for (int turn = 0; turn < 100; turn++) {
                List<String> pairs = someSettings(bench, random);
                Object outcome = outcome(bench, pairs);
                Collections.shuffle(pairs, random);
                assertThat(outcome(bench, pairs)).as("%s", pairs).isEqualTo(outcome);

                if (outcome instanceof Settings next && bench.instrument.accepts(old -> next)) {
                    accepted++;
                    bench.instrument.preset(old -> next);
                    state.save();
                    assertComesBack(board, bench);
                }
            }
        }
        assertThat(accepted).isGreaterThan(40);
    }

    private void assertComesBack(String board, Bench bench) {
        try (Bench restarted = bench(board)) {
            stateOf(restarted);
            assertThat(restarted.instrument.settings()).isEqualTo(bench.instrument.settings());
        }
        Map<String, Object> described = Description.of(bench.instrument);
        Settings postedBack = new Request(bench.instrument, Request.object(Json.of(new TreeMap<>(described))))
                .apply(bench.instrument.settings());
        assertThat(described).containsAllEntriesOf(new Pictures(bench.instrument.spec()).all(postedBack.picture()));
    }

    private StateFile stateOf(Bench bench) {
        return new StateFile(
                folder.resolve("state.json"),
                bench.instrument,
                warning -> {
                    throw new AssertionError(warning);
                },
                () -> 0);
    }
}
