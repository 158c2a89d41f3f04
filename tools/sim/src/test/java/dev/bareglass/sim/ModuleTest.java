package dev.bareglass.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bareglass.boards.Board;
import dev.bareglass.firmware.CharacterDisplay;
import dev.bareglass.firmware.ModuleDisplay;
import dev.bareglass.hal.Clock;
import dev.bareglass.hal.mock.VirtualClock;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** HD44780 modules on every link, at the slowest legal oscillator. */
class ModuleTest {
    private static final String GPIO = "hd44780-16x2 glass.oscillator_khz=190";
    private static final String I2C = "hd44780-20x4-i2c glass.oscillator_khz=190";
    private static final String SHIFTER = I2C
            + " wiring.backpack=adafruit-spi wiring.clock_hz=4000000 wiring.gpio.SER=10 wiring.gpio.SRCLK=11"
            + " wiring.gpio.RCLK=25";

    static List<String> links() {
        return List.of(
                GPIO,
                GPIO + " wiring.gpio.D0=9 wiring.gpio.D1=10 wiring.gpio.D2=11 wiring.gpio.D3=12",
                GPIO + " glass.controller=WS0010",
                I2C,
                I2C + " wiring.clock_hz=400000",
                I2C + " wiring.backpack=mjkdz",
                I2C + " wiring.backpack=adafruit-i2c wiring.clock_hz=1000000",
                I2C + " wiring.backpack=adafruit-i2c wiring.chip=MCP23017",
                I2C + " wiring.backpack=adafruit-i2c wiring.chip=MCP23017 wiring.port=B",
                SHIFTER,
                SHIFTER + " wiring.link=bitbang");
    }

    @Provide
    Arbitrary<String> anyLink() {
        return Arbitraries.of(links());
    }

    @Provide
    Arbitrary<String> anySize() {
        return Arbitraries.of(
                "8x1", "16x1", "20x1", "40x1", "8x2", "16x2", "20x2", "24x2", "40x2", "16x4", "20x4", "40x4");
    }

    @Property(tries = 264, seed = "7")
    void anyUpdatesShowWithinTheTimingLimits(
            @ForAll("anyLink") String link, @ForAll("anySize") String size, @ForAll long seed) {
        Random random = new Random(seed);
        int columns = Integer.parseInt(size.split("x")[0]);
        int rows = Integer.parseInt(size.split("x")[1]);
        String secondEnable = link.startsWith(GPIO)
                ? " wiring.gpio.E2=27"
                : " wiring.pins.E2=" + (link.contains("adafruit") ? 0 : link.contains("mjkdz") ? 5 : 1);
        Board board = Setups.board(link + " glass.rows=" + rows + " glass.columns=" + columns
                + (size.equals("40x4") ? secondEnable : "") + (random.nextBoolean() ? " glass.rom=A02" : ""));
        VirtualBench bench = VirtualBench.of(board, new VirtualClock(), seed);
        StringBuilder expected = new StringBuilder(" ".repeat(rows * columns));
        try (ModuleDisplay lcd = board.open(bench.backend(), ModuleDisplay.class)) {
            for (int update = 0; update < 8; update++) {
                // Accents come from a window that moves on, so that slots are reused without ever running out.
                int from = random.nextInt(expected.length());
                String alphabet = "abcXYZ019 \\~" + "ÄÖÜßéèçñåø€".substring(update / 2, update / 2 + 3);
                String text = random.ints(1 + random.nextInt(expected.length() - from), 0, alphabet.length())
                        .mapToObj(i -> alphabet.substring(i, i + 1))
                        .collect(Collectors.joining());
                if (random.nextInt(6) == 0) {
                    lcd.resync();
                }
                lcd.write(from / columns, from % columns, text);
                expected.replace(from, from + text.length(), text);
                assertThat(String.join("", bench.run(Duration.ZERO).rows())).isEqualTo(expected.toString());
            }
        }
        assertThat(bench.finish().violations()).isEmpty();
    }

    @Test
    void busTimeOnAPcf8574() {
        Board board = Setups.board(I2C);
        VirtualBench bench = VirtualBench.of(board);
        Clock clock = bench.backend().clock();
        ToDoubleFunction<Runnable> millis = update -> {
            long before = clock.nanos();
            update.run();
            return (clock.nanos() - before) / 1e6;
        };
        try (CharacterDisplay lcd = board.open(bench.backend(), CharacterDisplay.class)) {
            lcd.write(2, 3, "?");
            assertThat(millis.applyAsDouble(() -> lcd.show("x".repeat(80)))).isBetween(28.8, 29.5);
            assertThat(millis.applyAsDouble(() -> lcd.show("x".repeat(80)))).isZero();
            assertThat(millis.applyAsDouble(() -> lcd.write(3, 9, "y"))).isCloseTo(1.01, within(0.005));
        }
    }

    @ParameterizedTest
    @CsvSource({"typical, 270, 0", "fast, 350, 0", "typical, 190, 1", "fast, 270, 1"})
    void aFasterProfileNeedsAFasterModule(String timing, int khz, int violations) {
        assertThat(Setups.showing("hd44780-16x2 drive.timing=" + timing + " glass.oscillator_khz=" + khz, "Hello")
                        .violations())
                .hasSize(violations);
    }

    @ParameterizedTest
    @CsvSource({
        "A00, 30°C ¥ｱ, 33 30 DF 43 20 5C B1",
        "A00, ガ äöüµ, B6 DE 20 E1 EF F5 E4",
        "A02, °Äé\\~Ж, B0 C4 E9 5C 7E 82",
        "A02, A\u0308, C4"
    })
    void charactersComeFromTheRomWhereItHasThem(String rom, String text, String codes) {
        Reading end = Setups.showing(GPIO + " glass.rom=" + rom, text);
        assertThat(end.codes().get(0)).startsWith(codes);
        assertThat(end.glyphs()).isEmpty();
    }

    @Test
    void pastEightGlyphsTheNearestLetterStandsIn() {
        assertThat(Setups.showing(GPIO, "ÄÖÜß äöü", "àáâãåçč").rows())
                .containsExactly("ÄÖÜß äöü        ", "àáâãacc         ");
    }

    @Test
    void allTenTallDigitsFitTheSlots() {
        Reading end = Setups.after(
                GPIO,
                CharacterDisplay.class,
                lcd -> lcd.update(screen -> {
                    screen.show("0123456789:");
                    screen.setDoubleHeight(0, true);
                }));
        List<String> digits = IntStream.range(0, 10)
                .mapToObj(digit -> Stream.of("2 0", "4 3", "4 12", "2 15", "0 12", "0 3", "2 7", "2 8")
                        .map(dot -> dot.split(" "))
                        .map(dot -> end.dots()
                                .get(Integer.parseInt(dot[1]))
                                .substring(
                                        5 * digit + Integer.parseInt(dot[0]), 5 * digit + Integer.parseInt(dot[0]) + 1))
                        .collect(Collectors.joining())
                        .replaceAll("(#.|.#)$", "#")
                        .replaceAll("^(.{6})\\.\\.$", "$1."))
                .toList();
        // Strokes A to G.
        assertThat(digits)
                .containsExactly(
                        "######.", ".##....", "##.##.#", "####..#", ".##..##", "#.##.##", "#.#####", "###....",
                        "#######", "####.##");
    }

    @Test
    void barsCursorAndBacklight() {
        Reading end = Setups.after(I2C + " wiring.backpack=mjkdz", ModuleDisplay.class, lcd -> {
            lcd.showCursor(2, 1, CharacterDisplay.Cursor.UNDERLINE);
            lcd.bar(0, 0, 4, 0.6);
            lcd.setBacklight(false);
        });
        assertThat(end.codes().get(0)).startsWith("FF FF 00 20");
        assertThat(end.dots().get(7)).startsWith("############........");
        assertThat(end.dots().get(23)).startsWith(".....#####.....");
        assertThat(end.isBacklit()).isFalse();
        assertThat(Setups.showing(I2C + " wiring.backpack=mjkdz", "x").isBacklit())
                .isTrue();
    }
}
