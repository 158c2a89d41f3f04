package dev.bareglass.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.bareglass.boards.Board;
import dev.bareglass.hal.mock.VirtualClock;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every check of the bench can fail, and a right waveform made by hand passes them all. */
class WrongWaveformTest {
    private static final double HALF = 8333;

    private final HandDrive gpio = new HandDrive(Board.load("static-gpio"));

    @Test
    void aRightWaveformPasses() {
        Reading end = gpio.repeat(60, hand -> hand.hold(HALF, "3B", "3C").hold(HALF, hand.allBut("3B", "3C")))
                .park();
        assertThat(end.text()).isEqualTo("1 ");
        Setups.assertSafe(end);
    }

    @Test
    void aGroundedCommon() {
        Reading end = gpio.repeat(60, hand -> hand.hold(HALF, "3A").hold(HALF)).park();
        assertThat(end.dcMillivolts("3A")).isCloseTo(1650, withinPercentage(1));
        assertThat(end.rmsVolts("3A")).isCloseTo(3.3 / Math.sqrt(2), withinPercentage(5));
        assertThat(end.violations())
                .singleElement()
                .asString()
                .matches("DC of up to 16\\d\\d mV on 3A, where the limit is 50 mV.");
    }

    @ParameterizedTest
    @CsvSource({"0.55, 330, 1", "0.508, 52.8, 1", "0.507, 46.2, 0"})
    void unevenHalves(double duty, double millivolts, int violations) {
        Reading end = gpio.repeat(
                        60, hand -> hand.hold(2 * HALF * duty, "3A").hold(2 * HALF * (1 - duty), hand.allBut("3A")))
                .park();
        assertThat(end.dcMillivolts("3A")).isCloseTo(millivolts, within(0.1));
        assertThat(end.violations()).hasSize(violations);
    }

    @Test
    void aBadMinuteInALongRun() {
        gpio.hold(2_000_000, "3A")
                .repeat(60 * 300, hand -> hand.hold(HALF, "3A").hold(HALF, hand.allBut("3A")));
        Reading end = gpio.park();
        assertThat(end.worstDcMillivolts()).isLessThan(50);
        assertThat(end.violations()).singleElement().asString().contains("DC of up to 110 mV on 3A", "in one minute");
    }

    @Test
    void ghosting() {
        // 3B is driven for 35 % of the time: 1.95 V RMS, past the 1.7 V threshold.
        Reading end = gpio.repeat(
                        60,
                        hand -> hand.hold(HALF * 0.35, "3A", "3B")
                                .hold(HALF * 0.65, "3A")
                                .hold(HALF * 0.35, hand.allBut("3A", "3B"))
                                .hold(HALF * 0.65, hand.allBut("3A")))
                .park();
        assertThat(end.violations()).singleElement().asString().startsWith("Ghosting on 3B: 1.95 V RMS");
    }

    @Test
    void aFloatingLine() {
        Reading end = gpio.repeat(
                        60,
                        hand -> hand.holdReleasing(HALF, List.of("4G"))
                                .holdReleasing(HALF, List.of("4G"), hand.allBut()))
                .park();
        assertThat(end.violations()).anyMatch(sentence -> sentence.startsWith("Line 4G is floating"));
    }

    @Test
    void notParked() {
        gpio.repeat(60, hand -> hand.hold(HALF, "3A").hold(HALF, hand.allBut("3A")));
        assertThat(gpio.bench().finish().violations())
                .containsExactly("The glass is not parked: up to 3.30 V is left on 3A.");
    }

    @ParameterizedTest
    @CsvSource({"20, true", "38, true", "40, false"})
    void aShortDecoderWindow(double micros, boolean reported) {
        Reading end = new HandDrive(Board.load("static-timeshare"))
                .repeat(
                        60,
                        hand -> hand.hold(micros, "P0", "P5", "P8", "P9")
                                .hold(HALF - micros)
                                .hold(micros, hand.allBut("BLANK", "P0", "P5", "P8", "P9"))
                                .hold(HALF - micros, hand.allBut("BLANK")))
                .park();
        assertThat(end.violations().stream()
                        .anyMatch(sentence -> sentence.startsWith("The decoder window is too short")))
                .isEqualTo(reported);
        assertThat(end.text()).isEqualTo(reported ? " 000" : " 123");
    }

    @Test
    void aWindowThatIsNotCancelledLeaves20Millivolts() {
        Reading end = new HandDrive(Board.load("static-timeshare"))
                .repeat(60, hand -> hand.hold(100, "P0").hold(HALF - 100).hold(HALF, hand.allBut("BLANK")))
                .park();
        assertThat(end.dcMillivolts("1A")).isCloseTo(3300 * 100e-6 * 60, within(0.1));
    }

    @Test
    void aShortStrobe() {
        Reading end = new HandDrive(Setups.board("static-timeshare wiring.latch=strobe wiring.gpio.STROBE=26"))
                .hold(5)
                .hold(0.1, "STROBE")
                .hold(0.01)
                .hold(5, "P0")
                .park();
        assertThat(end.violations())
                .anyMatch(sentence -> sentence.contains("STROBE pulse of 100 ns"))
                .anyMatch(sentence -> sentence.contains("P0 hold of 10 ns"));
    }

    @ParameterizedTest
    @CsvSource({
        "static-595, 0.1, 74HC595 timing limit: SRCLK period of 200 ns",
        "static-595, 0.07, 74HC595 timing limit: SRCLK pulse of 70 ns",
        "static-595 wiring.chip=CD4094 wiring.clock_hz=500000 wiring.gpio.OE=24, 0.9, CD4094 timing limit:"
                + " SRCLK period of 1800 ns"
    })
    void aClockPastTheChipsLimit(String setup, double halfMicros, String sentence) {
        Reading end = new HandDrive(Setups.board(setup))
                .repeat(8, hand -> hand.hold(halfMicros).hold(halfMicros, "SRCLK"))
                .park();
        assertThat(end.violations()).anyMatch(violation -> violation.startsWith(sentence));
    }

    @Test
    void dataThatChangesWithTheClock() {
        Reading end = new HandDrive(Board.load("static-595"))
                .hold(1)
                .hold(1, "SER", "SRCLK")
                .hold(1, "SER")
                .park();
        assertThat(end.violations()).anyMatch(sentence -> sentence.contains("SER set-up of 0 ns"));
    }

    @Test
    void chipsWakeUpAtRandomSoEnablingThemUnclearedIsDc() {
        Set<List<String>> pictures = new HashSet<>();
        Board board = Board.load("static-595");
        for (long seed = 0; seed < 8; seed++) {
            Reading end = new HandDrive(board, VirtualBench.of(board, new VirtualClock(), seed))
                    .hold(1e6)
                    .park();
            assertThat(end.violations()).anyMatch(sentence -> sentence.startsWith("DC"));
            pictures.add(end.lit());
        }
        assertThat(pictures).hasSizeGreaterThan(4);
    }

    @Test
    void theGlassTakesItsResponseTimes() {
        // Three cycles of 10 ms are the 30 ms in which it gets 90 % of the way to dark; six are the 60 ms back.
        Consumer<HandDrive> dark = hand -> hand.hold(5000, hand.allBut("3A")).hold(5000, "3A");
        gpio.hold(5000, "3A").repeat(2, dark).hold(5000, gpio.allBut("3A")).hold(0);
        double on = gpio.bench().run(Duration.ZERO).darkness("3A");
        gpio.repeat(6, hand -> hand.hold(5000).hold(5000, hand.allBut())).hold(0);

        assertThat(on).isCloseTo(0.9, within(0.02));
        assertThat(gpio.bench().run(Duration.ZERO).darkness("3A")).isCloseTo(0.1 * on, within(0.005));
    }
}
