package dev.bareglass.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.bareglass.boards.Board;
import dev.bareglass.firmware.CannotShowException;
import dev.bareglass.firmware.Display;
import dev.bareglass.firmware.SegmentDisplay;
import dev.bareglass.hal.mock.EdgeLog;
import dev.bareglass.hal.mock.EdgeLog.Edge;
import dev.bareglass.hal.mock.EdgeLog.Level;
import dev.bareglass.hal.mock.MockBackend;
import dev.bareglass.hal.mock.VirtualClock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Static drive on every wiring, judged at the glass. */
class StaticDriveTest {
    private static final String DIGITS = "0123456789 ";
    private static final String ALL = DIGITS + "AbCcdEFGHhIiJLnoPqrtUuy-_=°";

    private static final Map<String, Board> BOARDS =
            Setups.STATIC.stream().collect(Collectors.toMap(setup -> setup, Setups::board));

    @Property(tries = 300, seed = "2")
    void showsAnyTextThatFits(@ForAll("setups") String setup, @ForAll long seed) {
        String text = fittingText(setup, new Random(seed));
        VirtualBench bench = VirtualBench.of(BOARDS.get(setup), new VirtualClock(), seed);
        try (Display lcd = BOARDS.get(setup).open(bench.backend())) {
            lcd.show(text);
            Reading reading = bench.run(Setups.SECOND);
            assertThat(reading.text()).isEqualTo(text);
            assertThat(reading.cycleHz()).isCloseTo(60, within(0.01));
            assertThat(reading.worstDcMillivolts()).isLessThanOrEqualTo(1);
        }
        assertThat(bench.run(Setups.SECOND).lit()).isEmpty();
        Setups.assertSafe(bench.finish());
    }

    @Provide
    Arbitrary<String> setups() {
        return Arbitraries.of(Setups.STATIC);
    }

    private static String fittingText(String setup, Random random) {
        String decoded = setup.contains("CD4056") ? DIGITS + "LHPA-" : setup.contains("timeshare") ? DIGITS : ALL;
        StringBuilder text = new StringBuilder();
        for (int digit = setup.contains("static-gpio") ? 3 : 1; digit <= 4; digit++) {
            String characters = digit == 1 ? ALL : decoded;
            text.append(characters.charAt(random.nextInt(characters.length())));
            text.append(digit < 4 && random.nextBoolean() ? "." : "")
                    .append(digit == 2 && random.nextBoolean() ? ":" : "");
        }
        return text.toString();
    }

    @ParameterizedTest
    @CsvSource({
        "static-gpio, 100",
        "static-gpio, 64",
        "static-595, 100",
        "static-595, 49",
        "static-595, 25",
        "static-timeshare, 64"
    })
    void deadTimeScalesRmsByTheSquareRoot(String board, int contrast) {
        Reading reading = Setups.after(board, Display.class, lcd -> {
            lcd.show("42");
            lcd.setContrast(contrast);
        });
        double expected = 3.3 * Math.sqrt(contrast / 100.0);
        assertThat(reading.onRmsVolts().orElseThrow().min()).isCloseTo(expected, withinPercentage(1));
        assertThat(reading.onRmsVolts().orElseThrow().max()).isCloseTo(expected, withinPercentage(1));
        assertThat(reading.rmsVolts("4C")).isZero();
        assertThat(reading.cycleHz()).isCloseTo(60, within(0.01));
        Setups.assertSafe(reading);
    }

    @Test
    void glassPinNIsOutputNMinusOne() {
        Board board = Board.load("static-595");
        EdgeLog log = new EdgeLog();
        VirtualClock clock = new VirtualClock();
        try (Display lcd = board.open(new MockBackend(clock, log))) {
            lcd.show("1 .");
            clock.advance(Duration.ofMillis(1));
        }
        // The second 40 bits are the first half-cycle, with the common low. Output 39 is sent first.
        List<Edge> rises = log.edges(11).stream()
                .filter(edge -> edge.level() == Level.HIGH)
                .toList()
                .subList(40, 80);
        assertThat(IntStream.rangeClosed(1, 40)
                        .filter(pin -> isHigh(log, 10, rises.get(40 - pin).nanos())))
                .containsExactly(7, 12, 34);
    }

    @Test
    void theWindowCarriesBcdAndThenItsComplementForAsLong() {
        Board board = Board.load("static-timeshare");
        EdgeLog log = new EdgeLog();
        VirtualClock clock = new VirtualClock();
        try (Display lcd = board.open(new MockBackend(clock, log))) {
            lcd.show(" 937");
            clock.advance(Duration.ofMillis(100));
        }
        for (Edge tick : log.edges(board.gpio().get("COM")).subList(4, 10)) {
            boolean fall = tick.level() == Level.LOW;
            IntUnaryOperator portAt = micros -> IntStream.range(0, 12)
                    .map(line ->
                            isHigh(log, board.gpio().get("P" + line), tick.nanos() + micros * 1000L) ? 1 << line : 0)
                    .sum();
            // From before the tick to the one-shot's 30 µs + 30 %; by 100 µs the clear segments copy the common again.
            assertThat(IntStream.rangeClosed(-1, 39).map(portAt)).containsOnly(fall ? 0x739 : 0x8C6);
            assertThat(portAt.applyAsInt(100)).isEqualTo(fall ? 0 : 0xFFF);
        }
    }

    @Test
    void theLongestWindowLeavesClearSegmentsUnder036Volts() {
        Reading reading =
                Setups.showing("static-timeshare wiring.one_shot_us=98 wiring.one_shot_tolerance_percent=0", " 777");
        assertThat(reading.rmsVolts("1A")).isCloseTo(3.3 * Math.sqrt(2 * 100e-6 * 60), within(0.005));
        Setups.assertSafe(reading);
    }

    @Test
    void aDecoderDigitShowsOnlyItsChipsPatterns() {
        assertThatThrownBy(() -> Setups.showing("static-timeshare", "12A4"))
                .isInstanceOf(CannotShowException.class)
                .hasMessage("digit 3 cannot show 'A': its CD4543 decoder has only 0 to 9 and blank");
        assertThatThrownBy(() ->
                        Setups.after("static-timeshare", SegmentDisplay.class, lcd -> lcd.showSegments("4A", "4D")))
                .hasMessageContaining("digit 4 cannot show this pattern");
    }

    @Test
    void aGlassNeedsOnlyAFile(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("one.toml"), """
                format = 1
                [glass]
                pins = { com = 9, 1a = 1, 1b = 2, 1c = 3, 1d = 4, 1e = 5, 1f = 6, 1g = 7, kWh = 8 }
                [wiring]
                type = "chain"
                chip = "74hc595"
                chips = 2
                outputs = { COM = 15, 1A = 6, 1B = 5, 1C = 4, 1D = 3, 1E = 2, 1F = 1, 1G = 0, KWH = 9 }
                gpio = { SER = 10, SRCLK = 11, RCLK = 12, OE = 4 }
                """);
        Reading reading = Setups.after(file.toString(), SegmentDisplay.class, lcd -> {
            lcd.show("7");
            lcd.setSymbol("kWh", true);
        });
        assertThat(reading.lit()).containsExactly("1A", "1B", "1C", "KWH");
        Setups.assertSafe(reading);
    }

    private static boolean isHigh(EdgeLog log, int gpio, long nanos) {
        return log.edges(gpio).stream()
                        .filter(edge -> edge.nanos() <= nanos)
                        .reduce((a, b) -> b)
                        .orElseThrow()
                        .level()
                == Level.HIGH;
    }
}
