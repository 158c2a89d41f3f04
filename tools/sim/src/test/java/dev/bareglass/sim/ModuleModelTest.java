package dev.bareglass.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The model's instruction set and limits, driven by hand from the data sheet. */
class ModuleModelTest {
    private final HandDrive hand = new HandDrive(
                    Setups.board("hd44780-16x2 glass.columns=8 wiring.gpio.D0=9 wiring.gpio.D1=10"
                            + " wiring.gpio.D2=11 wiring.gpio.D3=12"))
            .hold(50_000);

    /** Instructions in hex, and text after a quote. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            'ab C0 'c;            ab|c
            A7 'xy;               |y
            'abc 18;              bc|
            A7 'z 02 1C;          z|
            'abc 10 10 'X 14 'Y;  aXcY|
            83 04 'abc;           _cba|
            88 07 'ab;            ______ab|
            'abc 18 04 01 'de;    de|
            'abc 08;              |
            'a C0 'b 30;          a|
            """)
    void obeys(String script, String rows) {
        run("38 0C " + script);
        Reading end = hand.park();
        assertThat(end.rows().stream()
                        .map(row -> row.stripTrailing().replace(' ', '_'))
                        .collect(Collectors.joining("|")))
                .isEqualTo(rows);
        assertThat(end.violations()).isEmpty();
    }

    @Test
    void codes8To15AliasTheGlyphs() {
        run("38 0C 48 'QAAAAAAA 80 '\t");
        assertThat(hand.park().dots().subList(0, 2))
                .containsExactly("#...#" + ".".repeat(35), "....#" + ".".repeat(35));
    }

    @Test
    void reportsEachLimit() {
        hand.hold(0.4, "E", "RS")
                .hold(0.1, "E", "RS", "D4")
                .hold(0.1)
                .hold(0.1, "E")
                .hold(100);
        assertThat(String.join("\n", hand.park().violations()))
                .contains(
                        "RS set-up before E's rise of 0 ns",
                        "data set-up of 100 ns",
                        "hold after E's fall of 0 ns",
                        "E cycle of 600 ns",
                        "E pulse of 100 ns",
                        "while busy");
    }

    private void run(String script) {
        for (String word : script.split(" ")) {
            boolean text = word.startsWith("'");
            for (int value : text ? word.substring(1).chars().toArray() : new int[] {Integer.parseInt(word, 16)}) {
                List<String> high = new ArrayList<>(text ? List.of("RS") : List.of());
                IntStream.range(0, 8).filter(bit -> (value >> bit & 1) != 0).forEach(bit -> high.add("D" + bit));
                String[] low = high.toArray(String[]::new);
                high.add("E");
                hand.hold(1, low).hold(1, high.toArray(String[]::new)).hold(1600, low);
            }
        }
    }
}
