package dev.bareglass.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bareglass.boards.Board;
import dev.bareglass.boards.internal.CheckedBoard;
import dev.bareglass.firmware.DialDisplay;
import dev.bareglass.firmware.PlotDisplay;
import dev.bareglass.firmware.PlotDisplay.Overlay;
import dev.bareglass.hal.mock.MockBackend;
import dev.bareglass.hal.mock.VirtualClock;
import java.time.Duration;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Correlation drive: the plotter, the analogue clock and five-line digits. */
class CorrelationTest {
    private static final double DRIVEN = 3.3 / Math.sqrt(2);

    @Property(tries = 40, seed = "6")
    void eachColumnHasNoVoltageOnItsMarkAndTheSameEverywhereElse(@ForAll long seed, @ForAll boolean randomCodes) {
        Random random = new Random(seed);
        int rows = List.of(15, 63, 2 + random.nextInt(62)).get(random.nextInt(3));
        double[] data = random.ints(32, -1, rows)
                .mapToDouble(row -> row < 0 ? Double.NaN : row)
                .toArray();
        Board board = Setups.board("walsh-plot glass.rows=" + rows
                + (randomCodes && rows > 8 ? " drive.codes=random drive.seed=" + random.nextInt(999) : ""));
        VirtualBench bench = VirtualBench.of(board, new VirtualClock(), seed);
        try (PlotDisplay lcd = board.open(bench.backend(), PlotDisplay.class)) {
            lcd.setRange(0, rows - 1);
            lcd.plot(data);
            bench.run(Duration.ofMillis(150));
        }
        Reading end = bench.finish();
        for (int column = 0; column < 32; column++) {
            for (int row = 0; row < rows; row++) {
                assertThat(end.dots().get(rows - 1 - row).charAt(column)).isEqualTo(row == data[column] ? '.' : '#');
            }
        }
        Setups.assertRms(end, DRIVEN, 0);
        Setups.assertSafe(end);
    }

    @Test
    void theRowsCarryWalshCodesAndAGapTheSpareCode() {
        List<String> slots = latched("walsh-plot", 32);
        assertThat(code(slots, 4)).isEqualTo("0101101001011010".repeat(2));
        assertThat(code(slots, 14)).isEqualTo("0110100110010110".repeat(2));
        assertThat(code(slots, 16)).isEqualTo(code(slots, 0));
        assertThat(code(slots, 47)).isEqualTo("1".repeat(16) + "0".repeat(16));
    }

    @Test
    void randomCodesComplementEachSlotAndDoNotRepeat() {
        List<String> slots = latched("walsh-plot drive.codes=random drive.seed=7", 1280);
        assertThat(latched("walsh-plot drive.codes=random drive.seed=7", 1280)).isEqualTo(slots);
        assertThat(latched("walsh-plot drive.codes=random drive.seed=8", 64)).isNotEqualTo(slots.subList(0, 64));
        assertThat(IntStream.range(1, 20).mapToObj(cycle -> slots.subList(64 * cycle, 64 * cycle + 64)))
                .doesNotHaveDuplicates();
        for (int row = 0; row < 15; row++) {
            String code = code(slots, row);
            assertThat(code.replace("01", "").replace("10", "")).isEmpty();
            assertThat(IntStream.range(0, 640).filter(pair -> code.charAt(2 * pair) == code.charAt(2 * pair + 1)))
                    .isEmpty();
            for (int other = 0; other < row; other++) {
                String otherCode = code(slots, other);
                assertThat(IntStream.range(0, 1280)
                                .filter(slot -> code.charAt(slot) != otherCode.charAt(slot))
                                .count())
                        .isEqualTo(640);
            }
        }
    }

    /** The 48 outputs at each latch, output 0 first, while the first column marks the bottom row. */
    private static List<String> latched(String setup, int count) {
        List<String> slots = new ArrayList<>();
        StringBuilder shifted = new StringBuilder();
        int[] last = {0};
        VirtualClock clock = new VirtualClock();
        try (PlotDisplay lcd = Setups.board(setup)
                .open(
                        new MockBackend(clock, (nanos, driven, high) -> {
                            if ((high & ~last[0] & 1 << 11) != 0) {
                                shifted.insert(0, high >> 10 & 1).setLength(48);
                            } else if ((high & ~last[0] & 1 << 25) != 0) {
                                slots.add(shifted.toString());
                            }
                            last[0] = high;
                        }),
                        PlotDisplay.class)) {
            lcd.plot(new double[] {0, 1});
            clock.advance(Setups.SECOND);
        }
        return slots.subList(1, count + 1);
    }

    private static String code(List<String> slots, int output) {
        return slots.stream().map(slot -> slot.substring(output, output + 1)).collect(Collectors.joining());
    }

    @Test
    void restPeriodsSetTheContrast() {
        Setups.assertRms(
                Setups.after("walsh-plot drive.contrast=64", PlotDisplay.class, lcd -> lcd.plot(Math::sin, 0, 6)),
                0.8 * DRIVEN,
                0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"walsh-plot", "walsh-plot drive.codes=random"})
    void twoMarksThatShareTheCycleGetHalfTheSupplyAndAutoContrastHidesIt(String setup) {
        Consumer<PlotDisplay> twoLines = lcd -> {
            lcd.setOverlay(Overlay.SHARE);
            lcd.plot(new double[] {0}, new double[] {1});
        };
        Reading full = Setups.after(setup + " drive.contrast=100", PlotDisplay.class, twoLines);
        Setups.assertRms(full, DRIVEN, 3.3 / 2);
        assertThat(full.violations()).singleElement().asString().startsWith("Ghosting on R1C1, R15C1");
        Reading auto = Setups.after(setup, PlotDisplay.class, twoLines);
        assertThat(clearRows(auto, 0)).containsExactly(0, 14);
        Setups.assertSafe(auto);
    }

    @Test
    void wholeGraphsAlternateAndStreamsScroll() {
        Board board = Setups.board("walsh-plot glass.columns=3");
        VirtualBench bench = VirtualBench.of(board);
        try (PlotDisplay lcd = board.open(bench.backend(), PlotDisplay.class)) {
            lcd.setOverlay(Overlay.ALTERNATE);
            lcd.setRange(0, 14);
            IntStream.range(0, 5).forEach(sample -> lcd.append(sample, 99));
            assertThat(clearRows(bench.run(Duration.ofMillis(500)), 0)).containsExactly(14);
            Reading first = bench.run(Duration.ofMillis(500));
            assertThat(IntStream.range(0, 3).mapToObj(column -> clearRows(first, column)))
                    .containsExactly(List.of(2), List.of(3), List.of(4));
            assertThatThrownBy(() -> lcd.setRange(1, 1)).hasMessageContaining("is empty");
            assertThatThrownBy(() -> lcd.append(1)).hasMessageContaining("has 2 series");
        }
        Setups.assertSafe(bench.finish());
    }

    private static List<Integer> clearRows(Reading reading, int column) {
        return IntStream.range(0, 15)
                .filter(row -> reading.dots().get(14 - row).charAt(column) == '.')
                .boxed()
                .toList();
    }

    @Test
    void theAnalogueClockShowsItsHandsOn23Wires() {
        Board board = Board.load("walsh-clock");
        assertThat(CheckedBoard.specOf(board).glass().electrodes()).hasSize(23);
        VirtualBench bench = VirtualBench.of(board);
        try (DialDisplay lcd = board.open(bench.backend(), DialDisplay.class)) {
            for (int second = 0; second < 86_400; second += 1237) {
                lcd.show(LocalTime.ofSecondOfDay(second));
                assertThat(bench.run(Duration.ofMillis(100)).text())
                        .isEqualTo(String.format(
                                "%02d:%02d:%02d", (second / 3600 + 11) % 12 + 1, second / 60 % 60, second % 60));
            }
            lcd.show("10:08:42");
            Reading reading = bench.run(Duration.ofMillis(100));
            assertThat(List.of(
                            reading.dots().get(8),
                            reading.dots().get(1),
                            reading.dots().get(10)))
                    .containsExactly("##.########", "########.##", "##########.");
            Setups.assertRms(reading, DRIVEN, 0);
        }
        Setups.assertSafe(bench.finish());
    }

    @ParameterizedTest
    @ValueSource(strings = {"0123", "4567", "8901"})
    void fiveLinesShowEveryDigit(String text) {
        Reading end = Setups.showing("walsh-digits", text);
        assertThat(end.text()).isEqualTo(text);
        Setups.assertRms(end, DRIVEN, 0);
        Setups.assertSafe(end);
    }

    @Test
    void aPatternThatFiveLinesCannotShowNamesThePair() {
        assertThatThrownBy(() -> Setups.showing("walsh-digits", "123"))
                .hasMessageStartingWith("1A and 1B share the line SEG1 and cannot be clear together");
        assertThatThrownBy(() -> Setups.showing("walsh-digits", "12C4"))
                .hasMessageStartingWith("3C and 3G share the line SEG12");
    }
}
