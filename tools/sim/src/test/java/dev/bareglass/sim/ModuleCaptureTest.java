package dev.bareglass.sim;

import static dev.bareglass.sim.ModuleTraffic.DATA;
import static dev.bareglass.sim.ModuleTraffic.MODULE;
import static dev.bareglass.sim.ModuleTraffic.SET_UP;
import static dev.bareglass.sim.ModuleTraffic.afterSetUp;
import static dev.bareglass.sim.ModuleTraffic.module;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bareglass.boards.Board;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A module, as a logic analyser records it: from any moment, and only as finely as its sample rate. */
class ModuleCaptureTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"hd44780-16x2", "hd44780-20x4-i2c", "hd44780-20x4-i2c wiring.backpack=adafruit-i2c"})
    void anExcerptOfAModuleNeedNotHoldItsSetUp(String setup) throws IOException {
        Board board = Setups.board(setup);
        Capture run = Capture.of(board, lcd -> lcd.show("first", "then"), Duration.ofMillis(100));
        Capture again = Capture.of(
                board,
                lcd -> {
                    lcd.show("first", "then");
                    lcd.show("first", "last");
                },
                Duration.ofMillis(100));

        Reading replayed =
                Capture.replay(folder, board, again.from(run.levels().lastKey()).vcd(""));

        assertThat(replayed.rows().get(1)).startsWith("last ");
        assertThat(replayed.violations()).isEmpty();
        assertThat(replayed.notJudged().orElseThrow()).contains("the set-up");
    }

    @Test
    void anExcerptOfAModuleReadsRightFromAnyStrobeOfItsSetUp() throws IOException {
        Capture run = afterSetUp(1_000, 50_000, DATA | 'H', DATA | 'i');
        List<Long> times = List.copyOf(run.levels().keySet());
        for (int half = 0; half < 2 * SET_UP.length; half++) {
            Reading replayed =
                    Capture.replay(folder, MODULE, run.from(times.get(3 * half)).vcd(""));

            assertThat(replayed.rows().get(0)).as("from half %d", half).startsWith("Hi ");
            assertThat(replayed.violations()).isEmpty();
        }
        assertThat(Capture.replay(
                                folder,
                                MODULE,
                                module(1_000, 20_000, DATA | 'a', DATA | 'b').vcd(""))
                        .violations())
                .singleElement()
                .asString()
                .contains("while busy");
    }

    @Test
    void aCaptureThatEsRiseTriggeredHoldsThatTransfer() throws IOException {
        Capture run = module(1_000, 50_000, DATA | 'O', DATA | 'K');

        assertThat(Capture.replay(folder, MODULE, run.from(10_000).vcd(""))
                        .rows()
                        .get(0))
                .startsWith("OK ");
    }

    @Test
    void anExcerptMayBeginBetweenTheHalvesOfAByte() throws IOException {
        Capture run = module(1_000, 50_000, DATA | 'a', DATA | 'b', 0xC0, DATA | 'O', DATA | 'K');
        long betweenHalves = List.copyOf(run.levels().keySet()).get(3);

        Reading replayed =
                Capture.replay(folder, MODULE, run.from(betweenHalves).vcd(""));

        assertThat(replayed.rows()).map(String::strip).containsExactly("b", "OK");
        assertThat(replayed.violations()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "x"})
    void aFirstSampleIsALevelAndTimeZeroIsNotPowerOn(String first) throws IOException {
        Capture run = afterSetUp(1_000, 50_000, DATA | 'H', DATA | 'i');
        // All high, as a processor in reset leaves them; then RS falls, and then the rest.
        String idle = run.gpio().values().stream().map(pin -> "@p" + pin).collect(Collectors.joining(" "));
        String start = "\n#0 %s\n#10 %s\n#20 0p%d\n#30 "
                .formatted(
                        idle.replace("@", first),
                        idle.replace("@", "1"),
                        run.gpio().get("RS"));
        Path file = Files.writeString(folder.resolve("idle.vcd"), run.vcd("").replace("\n#0 ", start));

        Reading replayed = VirtualBench.replay(MODULE, file);

        assertThat(replayed.rows().get(0)).startsWith("Hi ");
        assertThat(replayed.violations()).isEmpty();
        assertThat(replayed.notJudged().orElseThrow()).contains("the wait after power-on");
    }

    /** E needs 450 ns and a character 43 µs. A sample every 5 µs cannot prove a time that is less than 5 µs short. */
    @ParameterizedTest
    @CsvSource({
        "200e3, $comment Acquisition with 6/8 channels at 200 kHz $end, 5000, 30000, ",
        "200e3, META samplerate: 200000, 5000, 30000, ",
        "200e3, '', 5000, 30000, ",
        "200e3, $comment Acquisition with 6/8 channels at 200 kHz $end, 5000, 20000, while busy",
        "200e3, '', 5000, 20000, while busy",
        "24e6, '', 451, 50001, ",
        "24e6, '', 360, 50001, E pulse",
        "1e9, '', 449, 50001, E pulse"
    })
    void aLimitIsBrokenOnlyWhereTheSamplingProvesIt(double hz, String remarks, long pulse, long wait, String fault)
            throws IOException {
        Reading replayed = Capture.replay(
                folder,
                MODULE,
                afterSetUp(pulse, wait, DATA | 'H', DATA | 'i').sampledAt(hz).vcd(remarks));

        assertThat(replayed.rows().get(0)).startsWith("Hi ");
        if (fault == null) {
            assertThat(replayed.violations()).isEmpty();
            assertThat(replayed.notJudged().orElseThrow()).contains(hz < 1e6 ? "5 µs" : "42 ns", "E pulse");
        } else {
            assertThat(replayed.violations()).singleElement().asString().contains(fault);
        }
    }

    @ParameterizedTest
    @CsvSource({"0xA8, 1, 0", "0xAA, 1, 2", "0xE8, 0, 0"})
    void anAddressPastALineRunsOnIntoTheNext(int instruction, int row, int column) throws IOException {
        Reading replayed = Capture.replay(
                folder,
                MODULE,
                afterSetUp(1_000, 50_000, instruction, DATA | 'H', DATA | 'i').vcd(""));

        assertThat(replayed.rows().get(row).indexOf("Hi")).isEqualTo(column);
    }
}
