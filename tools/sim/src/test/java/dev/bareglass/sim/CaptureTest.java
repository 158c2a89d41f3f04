package dev.bareglass.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.bareglass.boards.Board;
import dev.bareglass.firmware.Display;
import dev.bareglass.firmware.TestPattern;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Bare glass, as a logic analyser records it: from any moment, and only as finely as its sample rate. */
class CaptureTest {
    @TempDir
    Path folder;

    static Stream<String> glasses() {
        return Stream.concat(
                Setups.driven().stream().filter(setup -> !setup.equals("mux-half-bias")),
                Stream.of(
                        "dots-4x2",
                        "static-595 wiring.guard_ms=50",
                        "static-595 drive.player=dpi wiring.link=bitbang"));
    }

    @ParameterizedTest
    @MethodSource("glasses")
    void anExcerptFromAnyMomentReadsLikeTheRun(String setup) throws IOException {
        Board board = Setups.board(setup);
        Consumer<Display> use = lcd -> lcd.showPattern(TestPattern.CHECKER, 0);
        Capture run = Capture.of(board, use, Duration.ofMillis(700));
        List<String> lit = Setups.after(setup, Display.class, use).lit();
        Random random = new Random(15);
        List<Long> edges =
                List.copyOf(run.levels().subMap(100_000_000L, 200_000_000L).keySet());
        for (int cut = 0; cut < 4; cut++) {
            long from = edges.get(random.nextInt(edges.size()));
            Reading replayed = Capture.replay(folder, board, run.from(from).vcd(""));

            assertThat(replayed.violations()).as("from %d ns", from).isEmpty();
            assertThat(replayed.worstDcMillivolts()).as("from %d ns", from).isLessThanOrEqualTo(1);
            assertThat(replayed.lit()).isEqualTo(lit);
        }
    }

    @ParameterizedTest
    @CsvSource({"hangs, 700, DC of up to", "M is stuck, 700, DC of up to", "M is stuck, 200, "})
    void dcInAnExcerptIsFoundOrSaidToBeOpen(String fault, long millis, String violation) throws IOException {
        Board board = Board.load("dots-16x2");
        Capture run = Capture.of(board, lcd -> lcd.show("Hi"), Duration.ofMillis(millis))
                .from(100_000_000);
        if (fault.equals("hangs")) {
            run.levels().tailMap(run.endNanos() - 150_000_000).clear();
        } else {
            run.levels().replaceAll((nanos, high) -> high & ~(1 << run.gpio().get("M")));
        }

        Reading replayed = Capture.replay(folder, board, run.vcd(""));

        assertThat(violation == null ? replayed.notJudged().orElseThrow() : String.join(" ", replayed.violations()))
                .contains(Objects.requireNonNullElse(violation, "a whole drive cycle: DC"));
    }

    @ParameterizedTest
    @CsvSource({"mux-595, 4000000, SRCLK", "dots-16x2, 500000, CL2", "dots-16x2, 24000000, ", "mux-595, 24000000, "})
    void aHealthyRunHasNoFaultAtAnySampleRate(String name, int hz, String lost) throws IOException {
        Board board = Board.load(name);
        Capture run = Capture.of(board, lcd -> lcd.show("12"), Duration.ofMillis(300))
                .from(99_999_993)
                .sampledAt(hz);

        Reading replayed = Capture.replay(folder, board, run.vcd("META samplerate: " + hz));

        assertThat(replayed.violations()).isEmpty();
        assertThat(lost == null ? replayed.text() : replayed.notJudged().orElseThrow())
                .contains(lost == null ? "12" : "pulses of " + lost + " lost");
    }

    @Test
    void halfBiasCannotBeJudgedFromTwoLevels() {
        Board board = Board.load("mux-half-bias");
        String vcd =
                Capture.of(board, lcd -> lcd.show("1"), Duration.ofMillis(100)).vcd("");

        assertThatThrownBy(() -> Capture.replay(folder, board, vcd))
                .hasMessageContaining("half bias releases its commons");
    }

    @Test
    void dcThatTheSamplingMakesIsNoFaultButMoreIs() throws IOException {
        Board board = Setups.board("static-gpio drive.hz=40");
        Capture run = Capture.of(board, lcd -> lcd.show("8"), Setups.SECOND);
        // Halves of 12.5 ms become 12 and 13 ms, which is 4 % of 3.3 V.
        Reading coarse = Capture.replay(
                folder, board, run.from(100_100_000).sampledAt(1e3).vcd("META samplerate: 1000"));
        Reading fine = Capture.replay(
                folder, board, run.from(100_100_000).sampledAt(1e3).vcd("META samplerate: 100000"));

        assertThat(coarse.worstDcMillivolts()).isCloseTo(132, within(1.0));
        assertThat(coarse.violations()).isEmpty();
        assertThat(coarse.notJudged()).contains("Could not be judged with a sample every 1000 µs: DC.");
        assertThat(fine.violations()).singleElement().asString().contains("DC of up to 132 mV");
    }
}
