package dev.bareglass.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.bareglass.boards.Board;
import dev.bareglass.firmware.Display;
import dev.bareglass.firmware.SegmentDisplay;
import dev.bareglass.hal.mock.EdgeLog;
import dev.bareglass.hal.mock.MockBackend;
import dev.bareglass.hal.mock.VirtualClock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Multiplexed segment glass, at half bias and by majority. */
class MultiplexTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "half-bias, 2, 0.791, 0.354", "half-bias, 3, 0.707, 0.408", "half-bias, 4, 0.661, 0.433",
        "majority, 2, 0.866, 0.500", "majority, 3, 0.866, 0.500", "majority, 4, 0.829, 0.559"
    })
    void rmsIsTheSameForEveryPicture(String scheme, int commons, double on, double off) throws IOException {
        List<String> names =
                IntStream.range(0, commons).mapToObj(common -> "X" + common).toList();
        String pins = IntStream.rangeClosed(1, commons)
                        .mapToObj(common -> "COM" + common + " = " + (15 + common) + "\n")
                        .collect(Collectors.joining())
                + "SEG = 9\n";
        Board board = Board.load(Files.writeString(
                folder.resolve("line.toml"),
                "format = 1\n[glass.pins]\n" + pins
                        + "[glass.lines]\nSEG = [\"" + String.join("\", \"", names)
                        + "\"]\n[drive]\ncontrast = 100\nscheme = \"" + scheme
                        + "\"\n[wiring]\ntype = \"gpio\"\n[wiring.gpio]\n" + pins
                        + (scheme.equals("majority") ? "" : "BIAS = 26")));
        VirtualBench bench = VirtualBench.of(board);
        try (SegmentDisplay lcd = board.open(bench.backend(), SegmentDisplay.class)) {
            for (int picture = 0; picture < 1 << commons; picture++) {
                BitSet dark = BitSet.valueOf(new long[] {picture});
                lcd.showSegments(dark.stream().mapToObj(names::get).toArray(String[]::new));
                Reading reading = bench.run(Duration.ofMillis(100));
                for (int common = 0; common < commons; common++) {
                    assertThat(reading.rmsVolts(names.get(common)))
                            .isCloseTo(3.3 * (dark.get(common) ? on : off), withinPercentage(1));
                }
                assertThat(reading.cycleHz()).isCloseTo(60, within(0.01));
            }
        }
        assertThat(bench.finish().worstDcMillivolts()).isLessThanOrEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"mux-half-bias, 456, 0.661, 0.433", "mux-595, 1.2:3.4, 0.829, 0.559"})
    void fullContrastGhostsAndAutoDoesNot(String board, String text, double on, double off) {
        Reading full = Setups.showing(board + " drive.contrast=100", text);
        Setups.assertRms(full, 3.3 * on, 3.3 * off);
        assertThat(full.violations()).singleElement().asString().startsWith("Ghosting");

        Reading auto = Setups.showing(board, text);
        assertThat(auto.text()).isEqualTo(text);
        Setups.assertRms(auto, 1.095 * on / off, 1.095);
        Setups.assertSafe(auto);
    }

    @Test
    void theCommonsAreReleasedAndBiasEndsLow() {
        Board board = Board.load("mux-half-bias");
        EdgeLog log = new EdgeLog();
        VirtualClock clock = new VirtualClock();
        try (Display lcd = board.open(new MockBackend(clock, log))) {
            lcd.setContrast(100);
            clock.advance(Duration.ofMillis(1));
        }
        assertThat(log.edges(board.gpio().get("COM2")).stream()
                        .map(edge -> edge.level().name()))
                .containsExactly("LOW", "RELEASED", "HIGH", "RELEASED", "LOW", "RELEASED", "LOW");
        assertThat(log.edges(board.gpio().get("BIAS")).stream()
                        .map(edge -> edge.level().name()))
                .containsExactly("LOW", "HIGH", "LOW");
    }

    @ParameterizedTest
    @CsvSource({"1, 12.4, false", "5, 61.9, true"})
    void unequalResistorsLeaveDc(int percent, double millivolts, boolean reported) {
        String setup = "mux-half-bias drive.contrast=100 wiring.resistor_tolerance_percent=" + percent;
        Reading end = Setups.showing(setup, "888");
        assertThat(end.worstDcMillivolts()).isCloseTo(millivolts, within(0.1));
        assertThat(end.violations().stream().anyMatch(sentence -> sentence.startsWith("DC")))
                .isEqualTo(reported);
        assertThat(Setups.board(setup).warnings())
                .filteredOn(sentence -> sentence.contains("of DC"))
                .hasSize(reported ? 1 : 0);
    }

    @Test
    void fourteenSegmentsShowTheirWholeFont() {
        Board board = Setups.board("mux-595 glass.part=example-14-segment");
        VirtualBench bench = VirtualBench.of(board);
        try (Display lcd = board.open(bench.backend())) {
            for (String text : "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-+*/\\_=<>°%$'\"] ".split("(?<=\\G.{4})")) {
                lcd.show(text.toLowerCase(Locale.ROOT));
                assertThat(bench.run(Duration.ofMillis(150)).text()).isEqualTo(text);
            }
            lcd.show("K.");
            assertThat(bench.run(Duration.ofMillis(150)).lit())
                    .containsExactlyInAnyOrder("1E", "1F", "1G1", "1K", "1N", "DP1");
        }
        Setups.assertSafe(bench.finish());
    }
}
