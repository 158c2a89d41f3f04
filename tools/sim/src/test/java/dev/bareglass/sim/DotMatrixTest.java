package dev.bareglass.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.bareglass.boards.Board;
import dev.bareglass.firmware.CharacterDisplay;
import dev.bareglass.firmware.Display;
import dev.bareglass.firmware.DotMatrixDisplay;
import dev.bareglass.firmware.DotMatrixDisplay.Scan;
import dev.bareglass.firmware.TestPattern;
import dev.bareglass.hal.mock.VirtualClock;
import dev.bareglass.sim.internal.picture.ReferenceFont;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Scanned glass, judged by what it shows. */
class DotMatrixTest {
    @ParameterizedTest
    @CsvSource({"dots-16x2, 0.3162, 0.2449", "dots-4x2, 0.3295, 0.2507"})
    void rmsIsThatOfOneFifthBiasInEveryScanMode(String board, double on, double off) {
        for (int scan : List.of(1, 2, 4)) {
            Reading end = Setups.showing(board + " drive.scan=" + scan, "Ab", "#8");
            Setups.assertRms(end, 5 * on, 5 * off);
            Setups.assertSafe(end);
        }
    }

    @Property(tries = 40, seed = "4")
    void showsTheFontsPictureOfAnyTextOnAnyPanel(@ForAll long seed) {
        Random random = new Random(seed);
        String cell = List.of("5x7", "5x8", "7x9").get(random.nextInt(3));
        int rows = 1 + random.nextInt(random.nextBoolean() ? 4 : 16);
        int columns = 1 + random.nextInt(Math.min(8, 80 / rows));
        Board board = Setups.board(
                (random.nextBoolean() ? "dots-4x2 drive.capacity=80" : "dots-16x2") + " drive.hz=40 glass.on_ms=30"
                        + " glass.cell=" + cell + " glass.rows=" + rows + " glass.columns=" + columns
                        + " drive.clock=" + (random.nextBoolean() ? "gated" : "continuous") + " drive.scan="
                        + (1 << random.nextInt(3))
                        + (random.nextBoolean() ? "" : " wiring.link=spi wiring.gpio.D=10 wiring.gpio.CL2=11"));
        List<String> text = Stream.generate(() -> random.ints(columns, 0, 100)
                        .map(i -> i < 95 ? ' ' + i : cell.equals("7x9") ? '°' : "Äßéｱﾝ".charAt(i - 95))
                        .mapToObj(Character::toString)
                        .collect(Collectors.joining()))
                .limit(rows)
                .toList();

        VirtualBench bench = VirtualBench.of(board, new VirtualClock(), seed);
        try (Display lcd = board.open(bench.backend())) {
            lcd.show(text.toArray(String[]::new));
            bench.run(Duration.ofMillis(300));
        }
        Reading end = bench.finish();
        assertThat(end.dots()).isEqualTo(picture(text, cell.charAt(0) - '0', cell.charAt(2) - '0'));
        Setups.assertSafe(end);
    }

    private static List<String> picture(List<String> text, int width, int height) {
        return text.stream()
                .flatMap(row -> IntStream.range(0, height)
                        .mapToObj(y -> row.chars()
                                .mapToObj(character -> ReferenceFont.forWidth(width)
                                        .art(character)
                                        .orElseThrow())
                                .map(art -> y < art.size() ? art.get(y) : ".".repeat(width))
                                .collect(Collectors.joining())))
                .toList();
    }

    @Test
    void theFontsHaveTheirWholeRepertoires() {
        assertThat(IntStream.rangeClosed(' ', '~'))
                .allMatch(character -> ReferenceFont.forWidth(7).art(character).isPresent());
        assertThat(Stream.of(
                                IntStream.rangeClosed(' ', '~'),
                                IntStream.rangeClosed('À', 'ÿ'),
                                IntStream.rangeClosed('｡', 'ﾟ'))
                        .flatMap(IntStream::boxed))
                .allMatch(character -> ReferenceFont.forWidth(5).art(character).isPresent());
    }

    @Test
    void doubleHeightOnlyReaddresses() {
        Board board = Setups.board("dots-16x2 glass.rows=5 glass.columns=3");
        VirtualBench bench = VirtualBench.of(board);
        try (CharacterDisplay lcd = board.open(bench.backend(), CharacterDisplay.class)) {
            lcd.show("top", "Big", "low", "Two", "end");
            Reading plain = bench.run(Setups.SECOND);
            lcd.setDoubleHeight(1, true);
            lcd.setDoubleHeight(3, true);
            assertThatThrownBy(() -> lcd.setDoubleHeight(2, true)).hasMessageContaining("cannot share a row");
            assertThatThrownBy(() -> lcd.setDoubleHeight(4, true)).hasMessageContaining("the one below it");
            Reading tall = bench.run(Setups.SECOND);

            assertThat(tall.dots())
                    .isEqualTo(IntStream.range(0, 40)
                            .map(i -> i < 8 ? i : i < 24 ? 8 + (i - 8) / 2 : 24 + (i - 24) / 2)
                            .mapToObj(plain.dots()::get)
                            .toList());
            assertThat(tall.text()).isEqualTo("top\nBig\n   \nTwo\n   ");
            Setups.assertRms(
                    tall,
                    plain.onRmsVolts().orElseThrow().min(),
                    plain.offRmsVolts().orElseThrow().min());
            lcd.setDoubleHeight(1, false);
            lcd.setDoubleHeight(3, false);
            assertThat(bench.run(Setups.SECOND).text()).isEqualTo("top\nBig\nlow\nTwo\nend");
        }
        Setups.assertSafe(bench.finish());
    }

    @ParameterizedTest
    @CsvSource({"ALL, 2, 0.49, 0.51", "ALL, 4, 0.24, 0.26", "CHECKER, 2, 0.19, 0.25", "CHECKER, 4, 0.11, 0.15"})
    void aSlowScanSavesPower(TestPattern pattern, int scan, double least, double most) {
        assertThat(pattern(pattern, "drive.scan=" + scan).switchingMicrowatts()
                        / pattern(pattern, "drive.scan=1").switchingMicrowatts())
                .isBetween(least, most);
    }

    @Test
    void switchingPowerIsCDeltaVSquared() {
        // A dark pixel steps from 1 V to 5 V and back once a frame, and from 1 V to -1 V when M flips.
        // On the top and bottom lines the flip merges with one of the other steps, to make 6 V.
        double perFrame = 14 * (2 * 16 + 4) + 2 * (16 + 36);
        assertThat(pattern(TestPattern.ALL, "wiring.chip=generic").switchingMicrowatts())
                .isCloseTo(80 * 2e-6 * perFrame * 60, withinPercentage(1));
    }

    @ParameterizedTest
    @CsvSource({"1, 30", "5, 15", "50, 7.5"})
    void autoTakesTheSlowestScanWithinTheRippleLimit(int limit, double cycleHz) {
        Reading auto = pattern(TestPattern.CHECKER, "drive.scan=auto drive.max_ripple_percent=" + limit);
        assertThat(auto.cycleHz()).isCloseTo(cycleHz, within(0.01));
        assertThat(auto.ripplePercent()).isBetween(0.1, (double) limit);
        if (cycleHz > 7.5) {
            assertThat(pattern(TestPattern.CHECKER, "drive.scan=" + Math.round(60 / cycleHz))
                            .ripplePercent())
                    .isGreaterThan(limit);
        }
    }

    private static Reading pattern(TestPattern pattern, String overrides) {
        return Setups.after("dots-16x2 " + overrides, Display.class, lcd -> lcd.showPattern(pattern, 0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"dots-16x2", "dots-4x2 drive.clock=gated", "dots-4x2 drive.clock=gated glass.rows=1"})
    void theScanChangesWhileRunningThroughJitterAndStalls(String setup) {
        Board board = Setups.board(setup);
        Random random = new Random(5);
        VirtualClock clock = new VirtualClock();
        VirtualBench bench = VirtualBench.of(board, clock, 0);
        clock.delayWakeUps(
                wait -> wait < 200_000 ? 0 : random.nextInt(100_000) + (random.nextInt(2000) == 0 ? 30_000_000 : 0));
        try (DotMatrixDisplay lcd = board.open(bench.backend(), DotMatrixDisplay.class)) {
            for (int change = 0; change < 40; change++) {
                lcd.setScan(Scan.values()[random.nextInt(4)]);
                lcd.show(String.valueOf(1000 + random.nextInt(9000)));
                bench.run(Duration.ofMillis(250));
            }
        }
        Reading end = bench.finish();
        assertThat(end.worstDcMillivolts()).isLessThanOrEqualTo(1);
        // A line that a stall has held, or that repays one, is briefly too dark.
        assertThat(end.violations()).allMatch(sentence -> sentence.startsWith("Ghosting"));
    }

    @Test
    void patternsReachSingleDots() {
        assertThat(Setups.after(
                                "dots-4x2 drive.clock=gated",
                                Display.class,
                                lcd -> lcd.showPattern(TestPattern.WALK, 280 + 27))
                        .lit())
                .containsExactly("R2C8");
        List<String> checker = pattern(TestPattern.CHECKER, "glass.cell=5x7").dots();
        assertThat(checker)
                .isEqualTo(IntStream.range(0, 14)
                        .mapToObj(y -> (y % 2 == 0 ? "#." : ".#").repeat(40))
                        .toList());
    }
}
