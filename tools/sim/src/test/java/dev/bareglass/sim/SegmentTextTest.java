package dev.bareglass.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bareglass.boards.Board;
import dev.bareglass.firmware.CannotShowException;
import dev.bareglass.firmware.Display;
import dev.bareglass.firmware.SegmentDisplay;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Text, numbers and effects, as read back from the glass. */
class SegmentTextTest {
    private final Board board = Setups.board("static-595");
    private final VirtualBench bench = VirtualBench.of(board);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LCD-S401C39TR | 42       | '  42'
            LCD-S401C39TR | -1.5     | ' -1.5'
            LCD-S401C39TR | −7       | '  -7'
            LCD-S401C39TR | .125     | ' .125'
            LCD-S401C39TR | 12.      | ' 12. '
            LCD-S401C39TR | 9:05     | ' 9:05'
            LCD-S401C39TR | '12:34 ' | 12:34
            LCD-S401C39TR | Hi       | 'Hi  '
            LCD-S401C39TR | ERR      | 'Err '
            LCD-S401C39TR | 21°C     | 21°C
            LCD-S401C52TR | 1.2.:3.4 | 1.2.:3.4
            DE113         | -1.999   | -1.999
            DE113         | -5       | '-   5'
            DE113         | OFF      | ' 0FF'
            DE113         | 12:59    | 12:59
            """)
    void laysTextOut(String part, String text, String reads) {
        assertThat(Setups.showing("static-595 glass.part=" + part, text).text()).isEqualTo(reads);
    }

    @ParameterizedTest
    @CsvSource({
        "0, ABCDEF",
        "1, BC",
        "2, ABDEG",
        "3, ABCDG",
        "4, BCFG",
        "5, ACDFG",
        "6, ACDEFG",
        "7, ABC",
        "8, ABCDEFG",
        "9, ABCDFG"
    })
    void digitsHaveTheirUsualStrokes(String digit, String strokes) {
        assertThat(String.join("", Setups.showing("static-595", digit).lit()).replace("4", ""))
                .isEqualTo(strokes);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            static-595                  | 12345  | needs 5 digits, and this board has 4
            static-595                  | -1234  | needs 5 digits
            static-595                  | 1234.  | there is no point after digit 4
            static-595                  | 1:234  | there is no colon after digit 1
            static-595                  | 1,5    | write decimals with a point
            static-595                  | 5kW    | cannot show 'k'
            static-gpio                 | 100    | this board has 2
            static-595 glass.part=DE113 | 2000   | digit 1 is a half digit, which shows only 1
            """)
    void refusesWhatItCannotShowInFull(String setup, String text, String reason) {
        assertThatThrownBy(() -> Setups.showing(setup, text))
                .isInstanceOf(CannotShowException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void aRefusalKeepsTheLastGoodPicture() {
        try (SegmentDisplay lcd = board.open(bench.backend(), SegmentDisplay.class)) {
            lcd.showNumber(2.675, 2);
            assertThatThrownBy(() -> lcd.showNumber(999.96, 1)).hasMessageContaining("\"1000.0\" needs 5 digits");
            assertThatThrownBy(() -> lcd.showNumber(Double.NaN, 1)).hasMessageContaining("NaN");
            assertThatThrownBy(() -> lcd.setSymbol("LO BAT", true)).hasMessageContaining("no segment named");
            assertThatThrownBy(() -> lcd.setContrast(0)).hasMessageContaining("1 to 100");
            assertThatThrownBy(() -> lcd.show("1", "2")).hasMessageContaining("one row");
            assertThat(bench.run(Setups.SECOND).text()).isEqualTo(" 2.68");
            lcd.showNumber(-0.04, 1);
            assertThat(bench.run(Setups.SECOND).text()).isEqualTo("  0.0");
        }
    }

    @Test
    void symbolsOutlastTheTextUntilCleared() {
        Consumer<SegmentDisplay> lowBattery = lcd -> {
            lcd.setSymbol("lo bat", true);
            lcd.showSegments("2A", "dp1");
        };
        assertThat(Setups.after("static-595 glass.part=DE113", SegmentDisplay.class, lowBattery)
                        .lit())
                .containsExactlyInAnyOrder("LO BAT", "2A", "DP1");
        assertThat(Setups.after("static-595 glass.part=DE113", SegmentDisplay.class, lowBattery.andThen(Display::clear))
                        .lit())
                .isEmpty();
    }

    @Test
    void blinksOnceASecondEvenWhileTheTextChanges() {
        List<String> seen = new ArrayList<>();
        try (SegmentDisplay lcd = board.open(bench.backend(), SegmentDisplay.class)) {
            lcd.blink("COLON", "1");
            for (int tenth = 1; tenth <= 20; tenth++) {
                lcd.show("12:" + (30 + tenth));
                seen.add(bench.run(Duration.ofMillis(100)).text());
            }
        }
        assertThat(List.of(seen.get(4), seen.get(9), seen.get(14), seen.get(19)))
                .containsExactly(" 235", "12:40", " 245", "12:50");
        Setups.assertSafe(bench.finish());
    }

    @Test
    void scrollsRoundAndRound() {
        List<String> seen = new ArrayList<>();
        try (SegmentDisplay lcd = board.open(bench.backend(), SegmentDisplay.class)) {
            assertThatThrownBy(() -> lcd.scroll("12:34", Setups.SECOND)).hasMessageContaining("no colon after digit");
            lcd.scroll("3.1415", Duration.ofMillis(300));
            for (int step = 0; step < 10; step++) {
                seen.add(bench.run(Duration.ofMillis(300)).text());
                lcd.setContrast(90 + step);
            }
        }
        assertThat(seen)
                .containsExactly("3.141", "1415", "415 ", "15  ", "5   ", "    ", "   3", "  3.1", " 3.14", "3.141");
        Setups.assertSafe(bench.finish());
    }
}
