package dev.bareglass.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bareglass.boards.Board;
import dev.bareglass.firmware.Bitmap;
import dev.bareglass.firmware.CannotShowException;
import dev.bareglass.firmware.CharacterDisplay;
import dev.bareglass.firmware.CharacterPicture;
import java.time.Duration;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Dots from Java, read back from the glass. */
class BitmapTest {
    @ParameterizedTest
    @ValueSource(strings = {"dots-16x2", "dots-16x2 drive.player=dpi", "dots-4x2"})
    void anyBitmapReadsBack(String setup) {
        Random random = new Random(25);
        Board board = Setups.board(setup);
        VirtualBench bench = VirtualBench.of(board);
        try (CharacterDisplay lcd = board.open(bench.backend(), CharacterDisplay.class)) {
            for (int turn = 0; turn < 5; turn++) {
                double share = turn / 4.0;
                Bitmap dots = Bitmap.of(lcd.width(), lcd.height(), (x, y) -> random.nextDouble() < share);
                lcd.show(CharacterPicture.BLANK.withBitmap(dots));
                assertThat(lcd.awaitPicture(Setups.SECOND)).isTrue();
                assertThat(bench.run(Duration.ofMillis(400)).dots())
                        .isEqualTo(dots.toString().lines().toList());
            }
        }
        Setups.assertSafe(bench.finish());
    }

    @ParameterizedTest
    @ValueSource(strings = {"dots-16x2", "hd44780-16x2"})
    void itShowsWhereTheTextHasSpacesAndStaysUntilCleared(String setup) {
        Bitmap rule = Bitmap.blank(80, 16).withLine(0, 7, 79, 7);
        Reading end = Setups.after(setup, CharacterDisplay.class, lcd -> {
            lcd.show(lcd.picture().withBitmap(rule));
            lcd.show("A B");
        });
        assertThat(end.dots().get(7)).isEqualTo("....." + "#####" + "....." + "#".repeat(65));
        assertThat(end.text()).matches("(?s)A.B.*");
        assertThat(Setups.after(setup, CharacterDisplay.class, lcd -> {
                            lcd.show(lcd.picture().withBitmap(rule));
                            lcd.clear();
                        })
                        .dots())
                .noneMatch(line -> line.contains("#"));
    }

    @Test
    void aModuleTakesEightGlyphsEvenBesideAccentsAndRefusesNine() {
        Bitmap eight = Bitmap.of(80, 16, (x, y) -> x < 40 && y == x / 5);
        Reading end = Setups.after("hd44780-16x2", CharacterDisplay.class, lcd -> {
            lcd.show(CharacterPicture.BLANK.withText("", "Ж").withBitmap(eight));
            assertThatThrownBy(() -> lcd.show(lcd.picture().withBitmap(eight.withDot(79, 0, true))))
                    .isInstanceOf(CannotShowException.class)
                    .hasMessageContaining("needs 9 different glyphs");
            assertThatThrownBy(() -> lcd.show(lcd.picture().withBitmap(Bitmap.blank(81, 1))))
                    .hasMessageContaining("81x1 dots, and the glass 80x16");
        });
        assertThat(end.dots().subList(0, 8))
                .isEqualTo(eight.toString().lines().limit(8).toList());
    }

    @Test
    void linesAndRectanglesTakeTheNearestDotsAndAreCutOffAtTheEdge() {
        Bitmap blank = Bitmap.blank(7, 3);
        assertThat(blank.withLine(0, 0, 6, 2))
                .hasToString("##.....\n..###..\n.....##")
                .isEqualTo(blank.withLine(6, 2, 0, 0));
        assertThat(blank.withLine(1, Integer.MIN_VALUE, 1, Integer.MAX_VALUE).withLine(5, 1, 5, 1))
                .hasToString(".#.....\n.#...#.\n.#.....");
        assertThat(blank.withRectangle(4, 0, 4, 3)
                        .withFilledRectangle(-1, 1, 3, 9, true)
                        .withDot(0, 2, false))
                .hasToString("....###\n##..#..\n.#..###");
    }
}
