package dev.bareglass.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bareglass.boards.Board;
import dev.bareglass.firmware.CannotShowException;
import dev.bareglass.firmware.CharacterDisplay;
import dev.bareglass.firmware.CharacterDisplay.Cursor;
import dev.bareglass.firmware.CharacterDisplay.Overflow;
import dev.bareglass.firmware.Glyph;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The character interface, as read from the glass. */
class CharacterDisplayTest {
    private final Board board = Setups.board("dots-16x2 glass.columns=4 glass.rows=3 glass.on_ms=30 glass.off_ms=30");
    private final VirtualBench bench = VirtualBench.of(board);
    private final CharacterDisplay lcd = board.open(bench.backend(), CharacterDisplay.class);

    @AfterEach
    void leavesNoDc() {
        lcd.close();
        Setups.assertSafe(bench.finish());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            abcdef;          abcd|ef__|____
            abcd\\nef;        abcd|ef__|____
            abcd\\n\\nef;      abcd|____|ef__
            a\\r\\nb\\rc\\n;     a___|b___|c___
            abcdefghijkl\\n;  abcd|efgh|ijkl
            e\u0301’Ａ;          é'A_|____|____
            パン;            ﾊﾟﾝ_|____|____
            """)
    void textFlows(String text, String expected) {
        lcd.show(text.translateEscapes());
        assertThat(after(200)).isEqualTo(expected);
    }

    @Test
    void writesAtAPositionAndWrapsOrClips() {
        lcd.show("1111", "2222");
        lcd.write(0, 3, "ab");
        assertThatThrownBy(() -> lcd.write(2, 2, "xyz")).hasMessageContaining("runs past the last of 3 rows");
        assertThatThrownBy(() -> lcd.write(3, 0, "x")).hasMessageContaining("off the display");
        lcd.setOverflow(Overflow.CLIP);
        lcd.write(1, 2, "xyz\nq\nlost");
        assertThat(after(200)).isEqualTo("111a|b2xy|q___");
    }

    @Test
    void anUpdateAppearsAtOnceOrNotAtAll() {
        lcd.show("old");
        lcd.update(screen -> {
            screen.clear();
            screen.write(1, 0, "new");
            assertThat(after(200)).isEqualTo("old_|____|____");
        });
        assertThatThrownBy(() -> lcd.update(screen -> {
                    screen.write(0, 0, "half");
                    screen.write(9, 0, "way");
                }))
                .isInstanceOf(CannotShowException.class);
        lcd.write(2, 0, "!");
        assertThat(after(200)).isEqualTo("____|new_|!___");
    }

    @Test
    void cursorsAndBlinking() {
        lcd.show("abcd");
        lcd.setBlinking(0, 1, 2, true);
        lcd.showCursor(1, 0, Cursor.BLINKING_BLOCK);
        assertThat(List.of(after(500), after(500))).containsExactly("a__d|____|____", "abcd|█___|____");
        lcd.showCursor(0, 3, Cursor.UNDERLINE);
        assertThat(bench.run(Duration.ofMillis(200)).dots().get(7)).isEqualTo("...............#####");
        lcd.hideCursor();
        assertThat(bench.run(Duration.ofMillis(200)).dots().get(7)).doesNotContain("#");
    }

    @Test
    void aMarqueeRunsUntilItsRowIsWritten() {
        lcd.marquee(1, "Hello", Duration.ofMillis(300));
        List<String> seen = new ArrayList<>();
        for (int step = 0; step < 10; step++) {
            seen.add(after(300).substring(5, 9));
            lcd.write(0, 0, String.valueOf(step));
        }
        assertThat(seen)
                .containsExactly("Hell", "ello", "llo_", "lo__", "o___", "____", "___H", "__He", "_Hel", "Hell");
        lcd.write(1, 0, "x");
        assertThat(after(1000)).isEqualTo("9___|x___|____");
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0.47, 7", "1, 15", "7, 15"})
    void aBarIsFilledToTheNearestDot(double fraction, int dots) {
        lcd.bar(0, 1, 3, fraction);
        assertThat(bench.run(Duration.ofMillis(200)).dots().subList(0, 8))
                .containsOnly("....." + "#".repeat(dots) + ".".repeat(15 - dots));
    }

    @Test
    void aMissingGlyphIsABoxReportedOnceUntilItIsDefined() {
        PrintStream err = System.err;
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        System.setErr(new PrintStream(log, true, StandardCharsets.UTF_8));
        try {
            lcd.show("🙂🙂");
            lcd.show("🙂");
        } finally {
            System.setErr(err);
        }
        assertThat(log.toString(StandardCharsets.UTF_8)).containsOnlyOnce("U+1F642");
        assertThat(bench.run(Duration.ofMillis(200)).dots().subList(0, 2))
                .containsExactly("#####...............", "#...#...............");

        assertThatThrownBy(() -> lcd.defineGlyphs(Map.of(0, Glyph.of("######"))))
                .hasMessageContaining("6x1 dots, and a cell is 5x8");
        lcd.defineGlyphs(Map.of(0x1F642, Glyph.of(".#.#.")));
        assertThat(bench.run(Duration.ofMillis(200)).lit()).containsExactly("R1C2", "R1C4");
    }

    private String after(long millis) {
        return bench.run(Duration.ofMillis(millis)).text().replace(' ', '_').replace('\n', '|');
    }
}
