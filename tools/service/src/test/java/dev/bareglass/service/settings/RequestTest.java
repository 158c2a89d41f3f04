package dev.bareglass.service.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.bareglass.firmware.CharacterPicture;
import dev.bareglass.service.Bench;
import dev.bareglass.sim.Reading;
import dev.bareglass.sim.internal.Snapshot;
import dev.bareglass.stage.io.Json;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RequestTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "static-595",
                "static-timeshare",
                "mux-595",
                "mux-half-bias",
                "mux-third-bias",
                "walsh-digits",
                "dots-16x2",
                "dots-32x16",
                "hd44780-16x2",
                "ht1621-6-digit",
                "pcf8576-static"
            })
    void aReplyDescribesTheNewPicture(String board) {
        try (Bench bench = new Bench(board)) {
            for (String digit : List.of("8", "1", "7", "2")) {
                String text = digit.repeat(board.contains("half") ? 3 : 4);
                assertThat(bench.set("{text: '" + text + "'}").text().strip()).isEqualTo(text);
            }
        }
    }

    @Test
    void aReplyHasTheNewFrequency() {
        try (Bench bench = new Bench("static-595")) {
            bench.set("{text: '1'}");
            bench.after(5000);
            assertThat(bench.set("{hz: 75}").cycleHz()).isCloseTo(75, within(0.1));
        }
    }

    @Test
    void aRowLeavesTheOthersAsTheyLook() {
        try (Bench bench = new Bench("hd44780-20x4-i2c")) {
            bench.set("{text: 'A line that wraps onto the next'}");
            bench.set("{row: 4, bars: {4: 50}}");
            assertThat(bench.set("{row: 1, text: 'Short'}").rows().stream().map(String::strip))
                    .containsExactly("Short", "to the next", "", "█".repeat(10));
            assertThat(bench.set("{row: 3, text: 'Cpu ', bars: {3: 25}}").rows().stream()
                            .map(String::strip))
                    .containsExactly("Short", "to the next", "Cpu ████", "█".repeat(10));
            assertThat(bench.set("{row: 4, text: 'x'}").rows().get(3).strip()).isEqualTo("x");
            assertThatThrownBy(() -> bench.set("{row: 5, text: 'x'}")).hasMessageContaining("from 1 to 4");
        }
    }

    @Test
    void aLongRowScrollsOnWhileAnotherChanges() {
        try (Bench bench = new Bench("hd44780-16x2")) {
            bench.set("{row: 1, text: 'abcdefghijklmnopqrstuvwxyz'}");
            bench.after(1000);
            assertThat(bench.set("{row: 2, text: 'Hi'}").rows())
                    .containsExactly("defghijklmnopqrs", "Hi" + " ".repeat(14));
        }
    }

    @Test
    void aRowsOptionsAreItsOwn() {
        try (Bench bench = new Bench("hd44780-16x2")) {
            bench.set("{text: ['abcdefghijklmnopqrs', 'Two'], clip: true}");
            bench.set("{row: 2, text: 'Alarm', blink: true}");
            assertThat(looks(bench)).containsExactlyInAnyOrder("abcdefghijklmnop|Alarm", "abcdefghijklmnop|");
            bench.set("{row: 2, text: '0123456789abcdefghij'}");
            assertThat(looks(bench))
                    .contains("abcdefghijklmnop|123456789abcdefg")
                    .allMatch(look -> look.matches("a.*p\\|.+"));
            bench.set("{row: 2, text: '0123456789abcdefghij', clip: true}");
            assertThat(looks(bench)).containsExactly("abcdefghijklmnop|0123456789abcdef");
        }
    }

    @Test
    void aRowThatDoubleHeightCoversTakesItsPlaceBack() {
        try (Bench bench = new Bench("dots-16x2")) {
            bench.set("{row: 1, text: 'Big', double_height: 1}");
            assertThat(bench.set("{row: 2, text: 'Two'}").rows().stream().map(String::strip))
                    .containsExactly("Big", "Two");
        }
    }

    @Test
    void anyFieldScrollsAndGoesOnWhileAnotherChanges() {
        try (Bench bench = new Bench("mux-595", "glass.fields", "[[1, 2], [3, 4]]")) {
            bench.set("{row: 2, text: '123', scroll: true}");
            bench.set("{row: 1, text: '56'}");

            assertThat(looks(bench)).contains("56|12", "56|23").allMatch(look -> look.startsWith("56|"));
        }
    }

    @Test
    void aClockKeepsToItsRowUntilTextTakesThat() {
        try (Bench bench = new Bench("hd44780-16x2")) {
            bench.set("{text: ['One', 'Two']}");
            assertThat(bench.set("{row: 2, clock: '24h'}").text()).matches("One +\\n +\\d\\d:\\d\\d:\\d\\d +");
            assertThat(bench.set("{row: 1, text: 'New'}").text()).matches("New +\\n +[\\d:]{8} +");
            assertThat(bench.set("{text: 'New'}").text()).matches("New +\\n +[\\d:]{8} +");
            assertThat(bench.set("{row: 2, text: 'End'}").text()).matches("New +\\nEnd +");
            assertThat(bench.set("{clock: '24h', text: []}").text()).matches(" +[\\d:]{8} +\\n +");
        }
    }

    @Test
    void aFieldBlinksAlone() {
        try (Bench bench = new Bench("mux-595", "glass.fields", "[[1, 2], [3, 4]]")) {
            bench.set("{text: ['12', '3.4'], blink: true}");
            bench.set("{row: 1, text: '56'}");
            assertThat(looks(bench)).containsExactlyInAnyOrder("56|3.4", "56|");
            bench.set("{row: 2, text: '78'}");
            assertThat(looks(bench)).containsExactly("56|78");
        }
    }

    /** Over two seconds. */
    private static List<String> looks(Bench bench) {
        return Stream.generate(() ->
                        bench.after(250).rows().stream().map(String::strip).collect(Collectors.joining("|")))
                .limit(8)
                .distinct()
                .toList();
    }

    @Test
    void newGlyphsTakeThePlaceOfThoseThatNoRowUses() {
        try (Bench bench = new Bench("dots-16x2")) {
            bench.set("{text: ['a', 'b'], glyphs: {a: '#', b: '##'}}");
            bench.set("{row: 1, text: 'c', glyphs: {c: '###'}}");
            assertThat(((CharacterPicture) bench.instrument.settings().picture()).glyphs())
                    .containsOnlyKeys((int) 'b', (int) 'c');
        }
    }

    @Test
    void symbolsAndBlinkingComeAndGo() {
        try (Bench bench = new Bench("static-595")) {
            assertThat(bench.set("{text: '1', symbols: ['COLON']}").lit())
                    .containsExactlyInAnyOrder("4B", "4C", "COLON");
            bench.set("{symbols: [], blink: true}");
            assertThat(Stream.generate(() -> bench.after(100).lit()).limit(12).distinct())
                    .containsExactlyInAnyOrder(List.of("4B", "4C"), List.of());
            bench.set("{blink: false}");
            assertThat(Stream.generate(() -> bench.after(100).lit()).limit(12).distinct())
                    .containsExactly(List.of("4B", "4C"));
        }
    }

    @Test
    void aGlyphGoesWithItsSettings() {
        try (Bench bench = new Bench("dots-16x2")) {
            assertThat(bench.set("{text: 'A', glyphs: {A: '#.#'}}").dots().get(0))
                    .startsWith("#.#..");
            assertThat(bench.set("{clear: true, text: 'A'}").text()).startsWith("A ");
        }
    }

    @Test
    void theBacklightKeepsItsColourWhileTheOutputIsOffAndOn() {
        try (Bench bench = new Bench("grove-16x2-rgb")) {
            bench.set("{text: 'Hi'}");
            assertThat(bench.set("{backlight: 'orange'}").backlightColour()).hasValue(0xFF8000);
            bench.set("{output: false}");
            assertThat(bench.set("{output: true}").backlightColour()).hasValue(0xFF8000);
            assertThat(bench.set("{backlight: false}").isBacklit()).isFalse();
        }
    }

    /** From 0 to 14 on 15 rows, each value has a row of its own. */
    @Test
    void samplesScrollThroughAPlotter() {
        try (Bench bench = new Bench("walsh-plot")) {
            assertThat(marks(bench.set("{samples: [0, null, 14], min: 0, max: 14}")))
                    .startsWith(0, -1, 14, -1);
            IntStream.range(0, 40).forEach(sample -> bench.set("{append: " + sample % 15 + "}"));
            assertThat(marks(bench.after(100))).startsWith(8, 9, 10).endsWith(8, 9);
        }
    }

    private static List<Integer> marks(Reading glass) {
        List<String> dots = glass.dots();
        return IntStream.range(0, dots.get(0).length())
                .mapToObj(column -> IntStream.range(0, dots.size())
                        .filter(row -> dots.get(dots.size() - 1 - row).charAt(column) == '.')
                        .findFirst()
                        .orElse(-1))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            static-595   | {clock: '12h', symbols: 'COLON', hz: 75}
            dots-16x2    | {text: ['a', 'b'], bars: {2: 10.5}, cursor: [1, 2], scan: 2}
            hd44780-16x2 | {pattern: 'checker'}
            walsh-plot   | {samples: [[1, null], [2, 3]], max: 5}
            """)
    void whatIsDescribedCanBeSetAgain(String board, String json) {
        try (Bench first = new Bench(board);
                Bench second = new Bench(board)) {
            first.set(json);
            second.set(Json.of(Description.of(first.instrument)));
            assertThat(Description.of(second.instrument)).isEqualTo(Description.of(first.instrument));
            assertThat(second.instrument.settings().picture().withPattern(null))
                    .isEqualTo(first.instrument.settings().picture().withPattern(null));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            static-595   | {text: '2', symbols: ['NONE']} | NONE
            static-595   | {pattern: all, symbols: NONE}  | NONE
        static-595   | {bars: {1: 5}}                 | no setting "bars", which is for character displays
            static-595   | {scrol: true}                  | did you mean "scroll"?
            static-595   | {text: '2', clock: '24h'}      | text and clock take each other's place
            static-595   | {blink: 'yes'}                 | blink must be true or false
            hd44780-16x2 | {bars: {x: 5}}                 | each name in bars must be a whole number
            hd44780-16x2 | {clock_row: 1}                 | set clock first
            hd44780-16x2 | {cursor: [1]}                   | a row and a column
            hd44780-16x2 | {row: 1, text: ['a', 'b']}     | one line of text
            """)
    void aRefusedChangeLeavesThePicture(String board, String json, String cause) {
        try (Bench bench = new Bench(board)) {
            bench.set("{text: '1'}");
            assertThatThrownBy(() -> bench.set(json))
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessageContaining(cause);
            assertThat(bench.after(300).text().strip()).isEqualTo("1");
        }
    }

    @Test
    void aFaultIsPresentThenEarlierThenForgotten() {
        try (Bench bench = new Bench("mux-595")) {
            bench.set("{text: '12', contrast: 100}");
            bench.after(3000);
            bench.stage.forgetEarlierFaults();
            assertThat(((Snapshot) bench.after(0)).presentViolations())
                    .singleElement()
                    .asString()
                    .startsWith("Ghosting");
            bench.set("{contrast: 'auto'}");
            Snapshot later = (Snapshot) bench.after(1500);
            assertThat(later.presentViolations()).isEmpty();
            assertThat(later.earlierViolations()).hasSize(1).isEqualTo(later.violations());
            bench.stage.forgetEarlierFaults();
            assertThat(bench.after(0).violations()).isEmpty();
        }
    }
}
