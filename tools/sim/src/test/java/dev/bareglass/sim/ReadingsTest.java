package dev.bareglass.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bareglass.boards.Board;
import dev.bareglass.firmware.CannotShowException;
import dev.bareglass.firmware.CharacterDisplay;
import dev.bareglass.firmware.SegmentDisplay;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a program that shows readings in a loop needs. */
class ReadingsTest {
    @ParameterizedTest
    @ValueSource(strings = {"hd44780-16x2", "dots-16x2"})
    void setRowReplacesOneRowAndScrollsOnlyWhatIsTooLong(String setup) {
        Reading end = Setups.after(setup, CharacterDisplay.class, lcd -> {
            lcd.show("a long first row", "stays");
            lcd.setRow(0, "a text that is far too long");
            lcd.setRow(0, "21℃\n");
            assertThatThrownBy(() -> lcd.setRow(2, "x")).isInstanceOf(CannotShowException.class);
        });

        assertThat(end.rows()).containsExactly("21°C            ", "stays           ");
    }

    @Test
    void theSameTextAgainNeitherRestartsAMarqueeNorMovesAPin() {
        Board board = Setups.board("hd44780-16x2");
        VirtualBench bench = VirtualBench.of(board);
        List<Long> edges = new ArrayList<>();
        try (CharacterDisplay lcd = board.open(bench.backend(), CharacterDisplay.class)) {
            for (int call = 0; call < 10; call++) {
                lcd.setRow(0, "abcdefghijklmnopqrstuvwxyz");
                lcd.marquee(1, "0123456789", Duration.ofMillis(200));
                bench.run(Duration.ofMillis(105));
            }
            assertThat(bench.run(Duration.ZERO).rows())
                    .map(row -> row.charAt(0))
                    .containsExactly('d', '5');

            lcd.clear();
            lcd.setRow(1, "same");
            bench.listen((nanos, driven, high) -> edges.add(nanos));
            lcd.setRow(1, "same");
            assertThat(edges).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "static-595, 21.46, ' 21.5'",
        "static-595, NaN, ----",
        "static-595, -Infinity, ----",
        "static-595, 1000, ----",
        "static-595 glass.part=DE113, 200, ' ---'",
        "walsh-digits, NaN, ''"
    })
    void aReadingOutOfRangeShowsAsDashesOnRequest(String setup, double value, String reads) {
        int decimals = setup.equals("walsh-digits") ? 0 : 1;

        Reading end = Setups.after(setup, SegmentDisplay.class, lcd -> lcd.showNumberOrDashes(value, decimals));

        assertThat(end.text().strip()).isEqualTo(reads.strip());
        Setups.assertSafe(end);
    }

    @Test
    void wrongDecimalsAreStillAMistake() {
        assertThatThrownBy(() -> Setups.after("static-595", SegmentDisplay.class, lcd -> lcd.showNumberOrDashes(1, 9)))
                .hasMessageContaining("9 decimals");
    }
}
