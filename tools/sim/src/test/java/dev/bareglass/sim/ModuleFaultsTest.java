package dev.bareglass.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.bareglass.boards.Board;
import dev.bareglass.firmware.CharacterDisplay;
import dev.bareglass.firmware.Display;
import dev.bareglass.firmware.Glyph;
import dev.bareglass.hal.HardwareException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What users of other drivers report, kind by kind. */
class ModuleFaultsTest {
    private static final String SLOW = "hd44780-16x2 glass.oscillator_khz=190";
    private static final Glyph BOX = Glyph.of("#####", "#...#", "#####");

    private final Board board = Setups.board(SLOW);
    private final VirtualBench bench = VirtualBench.of(board);

    @Test
    void rowsThreeAndFourOfA16x4StartAtTheLeft() {
        assertThat(Setups.showing(SLOW + " glass.rows=4", "1", "2", "3", "4").rows().stream()
                        .map(String::stripTrailing))
                .containsExactly("1", "2", "3", "4");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theRightHalfOfA16x1IsShown(boolean split) {
        assertThat(Setups.showing(SLOW + " glass.rows=1 glass.split=" + split, "0123456789abcdef")
                        .text())
                .isEqualTo("0123456789abcdef");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            abcdefghij;      abcdefgh|ij||
            abcdefgh\\nx;     abcdefgh|x||
            abcdefgh\\n\\nx;   abcdefgh||x|
            a\\r\\nb\\r\\nc;     a|b|c|
            """)
    void textGoesOnInTheNextRowDown(String text, String rows) {
        assertThat(Setups.showing(SLOW + " glass.rows=4 glass.columns=8", text.translateEscapes())
                        .text()
                        .replace(" ", "")
                        .replace('\n', '|'))
                .isEqualTo(rows);
    }

    @Test
    void glyphZeroPrintsAndSoDoesTheTextAfterIt() {
        try (CharacterDisplay lcd = board.open(bench.backend(), CharacterDisplay.class)) {
            lcd.show("a");
            lcd.defineGlyphs(Map.of(0, BOX));
            lcd.write(0, 1, "\0b");
        }
        Reading end = bench.finish();
        assertThat(end.codes().get(0)).startsWith("61 00 62 20");
        assertThat(end.glyphs()).isEqualTo(Map.of(0, "1F 11 1F 00 00 00 00 00"));
    }

    @Test
    void theFirstLetterAfterAClearIsNotSentTooSoon() {
        Reading end = Setups.showing(SLOW, "First");
        assertThat(end.text()).startsWith("First");
        assertThat(end.violations()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("dev.bareglass.sim.ModuleTest#links")
    void aRestartAfterDyingAtAnyWriteShowsNoGarbageAndTheRightGlyphs(String link) {
        Board linked = Setups.board(link);
        for (int lastWrite = 0; lastWrite < 200; lastWrite += 1 + lastWrite / 12) {
            VirtualBench restarted = VirtualBench.of(linked);
            int[] writesLeft = {Integer.MAX_VALUE};
            try (Display first = linked.open(new FaultyBackend(restarted.backend(), write -> writesLeft[0]-- <= 0))) {
                writesLeft[0] = lastWrite;
                catchThrowable(() -> first.show("Çà et là"));
            }
            try (Display second = linked.open(restarted.backend())) {
                second.show("ÄÖÜ ok");
            }
            assertThat(restarted.finish().text().strip())
                    .as("after write %d", lastWrite)
                    .isEqualTo("ÄÖÜ ok");
        }
    }

    @Test
    void aStrayEnablePulseIsRepairedWithoutAClear() {
        FaultyBackend backend = new FaultyBackend(bench.backend(), write -> false);
        try (Display lcd = board.open(backend)) {
            lcd.show("steady", "12:00");
            backend.pulse(board.gpio().get("E"));
            lcd.show("steady", "12:01");
            assertThat(bench.run(Setups.SECOND).text()).doesNotContain("12:01");

            List<String> seen = new ArrayList<>();
            bench.listen((nanos, driven, high) ->
                    seen.add(bench.run(Duration.ZERO).rows().get(0)));
            assertThat(bench.run(Duration.ofSeconds(10)).rows().stream().map(String::strip))
                    .containsExactly("steady", "12:01");
            assertThat(seen).isNotEmpty().allMatch(row -> row.startsWith("steady"));
        }
    }

    @ParameterizedTest
    @MethodSource("dev.bareglass.sim.ModuleTest#links")
    void aModuleThatLostPowerComesBackUnlessResyncIsOff(String link) {
        for (int seconds : List.of(10, 0)) {
            Board linked = Setups.board(link + " drive.resync_s=" + seconds);
            VirtualBench powered = VirtualBench.of(linked);
            try (Display lcd = linked.open(powered.backend())) {
                lcd.show("Größe");
                powered.cyclePower();
                assertThat(powered.run(Setups.SECOND).text()).isBlank();
                assertThat(powered.run(Duration.ofSeconds(10)).text().strip()).isEqualTo(seconds == 0 ? "" : "Größe");
            }
        }
    }

    @Test
    void anI2cErrorIsRetriedAndADeadDeviceIsAnError() {
        Board backpack = Board.load("hd44780-20x4-i2c");
        VirtualBench bus = VirtualBench.of(backpack);
        int[] failures = {0};
        try (Display lcd = backpack.open(new FaultyBackend(bus.backend(), write -> failures[0]-- > 0))) {
            failures[0] = 1;
            lcd.show("once");
            assertThat(bus.run(Duration.ZERO).text().strip()).isEqualTo("once");
            failures[0] = 3;
            assertThatThrownBy(() -> lcd.show("never")).isInstanceOf(HardwareException.class);
            lcd.show("back");
        }
        assertThat(bus.finish().text().strip()).isEqualTo("back");
    }

    @Test
    @Timeout(60)
    void twoThreadsDoNotInterleave() {
        try (CharacterDisplay lcd = board.open(bench.backend(), CharacterDisplay.class)) {
            Stream.of(0, 1)
                    .map(row -> CompletableFuture.runAsync(
                            () -> IntStream.rangeClosed(0, 300)
                                    .forEach(count -> lcd.write(row, 0, (row + ":" + count + " ").repeat(2))),
                            work -> new Thread(work).start()))
                    .toList()
                    .forEach(CompletableFuture::join);
        }
        Reading end = bench.finish();
        assertThat(end.rows()).containsExactly("0:300 0:300     ", "1:300 1:300     ");
        assertThat(end.violations()).isEmpty();
    }
}
