package dev.bareglass.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bareglass.boards.Board;
import dev.bareglass.boards.internal.CheckedBoard;
import dev.bareglass.firmware.Display;
import dev.bareglass.hal.HardwareException;
import dev.bareglass.hal.mock.EdgeLog;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A module or a controller whose plug comes out, and goes back in. */
class LoosePlugTest {
    private static final Duration SOON = Duration.ofMillis(1700);

    static List<String> onI2c() {
        return List.of(
                "hd44780-20x4-i2c drive.resync_s=0",
                "hd44780-20x4-i2c wiring.backpack=adafruit-i2c",
                "hd44780-20x4-i2c wiring.backpack=adafruit-rgb-plate",
                "hd44780-20x4-i2c glass.controller=WS0010 glass.rom=",
                "grove-16x2-rgb",
                "pcf8576-static");
    }

    @ParameterizedTest
    @MethodSource("onI2c")
    void aPatientDisplayNoticesWhileIdleAndShowsItsLatestTextOnceTheChipIsBack(String setup) {
        Board board = Setups.board(setup);
        VirtualBench bench = VirtualBench.of(board);
        try (Display lcd = CheckedBoard.openPatiently(board, bench.backend())) {
            lcd.show("1111");
            assertThat(bench.run(Duration.ofSeconds(3)).text()).startsWith("1111");
            assertThat(lcd.fault()).isEmpty();

            bench.unplug();
            assertThat(bench.run(SOON).text()).isBlank();
            assertThat(lcd.fault().orElseThrow()).contains("did not answer");
            lcd.show("2222");
            lcd.show("3333");
            bench.run(Duration.ofSeconds(5));
            bench.plugIn();

            assertThat(bench.run(SOON).text()).startsWith("3333");
            assertThat(lcd.fault()).isEmpty();
        }
        assertThat(bench.finish().violations()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("onI2c")
    void itAlsoWaitsForAChipThatIsMissingAtTheStartWhereAPlainDisplayThrows(String setup) {
        Board board = Setups.board(setup);
        VirtualBench bench = VirtualBench.of(board);
        bench.unplug();
        assertThatThrownBy(() -> board.open(bench.backend())).isInstanceOf(HardwareException.class);

        try (Display lcd = CheckedBoard.openPatiently(board, bench.backend())) {
            lcd.show("1234");
            bench.run(Duration.ofMillis(2500));
            bench.plugIn();

            assertThat(bench.run(SOON).text()).startsWith("1234");
        }
        assertThat(bench.finish().violations()).isEmpty();
    }

    @Test
    void itTriesOnceASecondHoweverOftenItIsToldToShow() {
        Board board = Board.load("hd44780-20x4-i2c");
        VirtualBench bench = VirtualBench.of(board);
        FaultyBackend counting = new FaultyBackend(bench.backend(), write -> false);
        bench.unplug();
        try (Display lcd = CheckedBoard.openPatiently(board, counting)) {
            int before = counting.writes();
            for (int tenth = 0; tenth < 105; tenth++) {
                lcd.show(String.valueOf(tenth));
                bench.run(Duration.ofMillis(100));
            }

            assertThat(counting.writes() - before).isEqualTo(10);
        }
    }

    @Test
    void aPlainCallThrowsAndBareGlassHasNoPlug() {
        Board board = Board.load("grove-16x2-rgb");
        VirtualBench bench = VirtualBench.of(board);
        try (Display lcd = board.open(bench.backend())) {
            bench.unplug();
            assertThatThrownBy(() -> lcd.show("1")).isInstanceOf(HardwareException.class);
        }
        assertThatThrownBy(VirtualBench.of(Board.load("static-595"))::unplug).isInstanceOf(IllegalStateException.class);
    }

    /** The kernel gives a write 1 s, and an idle Pi 4 halves its bus clock. */
    @ParameterizedTest
    @ValueSource(strings = {"hd44780-20x4-i2c", "hd44780-20x4-i2c wiring.backpack=adafruit-i2c", "grove-16x2-rgb"})
    void onASlowBusNoWriteLastsOverAQuarterOfASecond(String setup) {
        Board board = Setups.board(setup + " wiring.clock_hz=1000");
        VirtualBench bench = VirtualBench.of(board);
        EdgeLog log = new EdgeLog();
        bench.listen(log);
        String[] rows = {"0123456789abcdef", "ghijklmnopqrstuv"};
        try (Display lcd = board.open(bench.backend())) {
            lcd.show(rows);
            assertThat(bench.run(Duration.ZERO).text()).contains(rows);
        }

        // SDA moves while SCL is high only to start a transaction, and to stop it.
        boolean clockIsHigh = false;
        long started = 0;
        long longest = 0;
        for (EdgeLog.Edge edge : log.edges()) {
            boolean high = edge.level() == EdgeLog.Level.HIGH;
            if (edge.gpio() == board.gpio().get("SCL")) {
                clockIsHigh = high;
            } else if (clockIsHigh) {
                longest = high ? Math.max(longest, edge.nanos() - started) : longest;
                started = edge.nanos();
            }
        }
        assertThat(longest / 1e9).isBetween(0.1, 0.25);
        assertThat(bench.finish().violations()).isEmpty();
    }
}
