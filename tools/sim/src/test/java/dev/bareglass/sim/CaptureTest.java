package dev.bareglass.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.bareglass.boards.Board;
import dev.bareglass.boards.InputException;
import dev.bareglass.boards.internal.CheckedBoard;
import dev.bareglass.firmware.Display;
import dev.bareglass.firmware.TestPattern;
import dev.bareglass.sim.internal.capture.Replay;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Captures as a logic analyser makes them: begun at any moment, and only as fine as its sample rate. */
class CaptureTest {
    private static final Board MODULE = Board.load("hd44780-16x2");
    private static final int[] SET_UP = {0x33, 0x32, 0x28, 0x0C, 0x01, 0x06};
    private static final int DATA = 0x100;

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
            Reading replayed = replay(board, run.from(from).vcd(""));

            assertThat(replayed.violations()).as("from %d ns", from).isEmpty();
            assertThat(replayed.worstDcMillivolts()).as("from %d ns", from).isLessThanOrEqualTo(1);
            assertThat(replayed.lit()).isEqualTo(lit);
        }
    }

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

        Reading replayed = replay(board, again.from(run.levels().lastKey()).vcd(""));

        assertThat(replayed.rows().get(1)).startsWith("last ");
        assertThat(replayed.violations()).isEmpty();
        assertThat(replayed.notJudged().orElseThrow()).contains("the set-up");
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

        Reading replayed = replay(board, run.vcd(""));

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

        Reading replayed = replay(board, run.vcd("META samplerate: " + hz));

        assertThat(replayed.violations()).isEmpty();
        assertThat(lost == null ? replayed.text() : replayed.notJudged().orElseThrow())
                .contains(lost == null ? "12" : "pulses of " + lost + " lost");
    }

    @Test
    void anExcerptOfAModuleReadsRightFromAnyStrobeOfItsSetUp() throws IOException {
        Capture run = afterSetUp(1_000, 50_000, DATA | 'H', DATA | 'i');
        List<Long> times = List.copyOf(run.levels().keySet());
        for (int half = 0; half < 2 * SET_UP.length; half++) {
            Reading replayed = replay(MODULE, run.from(times.get(3 * half)).vcd(""));

            assertThat(replayed.rows().get(0)).as("from half %d", half).startsWith("Hi ");
            assertThat(replayed.violations()).isEmpty();
        }
        assertThat(replay(MODULE, module(1_000, 20_000, DATA | 'a', DATA | 'b').vcd(""))
                        .violations())
                .singleElement()
                .asString()
                .contains("while busy");
    }

    @Test
    void halfBiasCannotBeJudgedFromTwoLevels() {
        Board board = Board.load("mux-half-bias");
        String vcd =
                Capture.of(board, lcd -> lcd.show("1"), Duration.ofMillis(100)).vcd("");

        assertThatThrownBy(() -> replay(board, vcd)).hasMessageContaining("half bias releases its commons");
    }

    @Test
    void aCaptureThatEsRiseTriggeredHoldsThatTransfer() throws IOException {
        Capture run = module(1_000, 50_000, DATA | 'O', DATA | 'K');

        assertThat(replay(MODULE, run.from(10_000).vcd("")).rows().get(0)).startsWith("OK ");
    }

    @Test
    void anExcerptMayBeginBetweenTheHalvesOfAByte() throws IOException {
        Capture run = module(1_000, 50_000, DATA | 'a', DATA | 'b', 0xC0, DATA | 'O', DATA | 'K');
        long betweenHalves = List.copyOf(run.levels().keySet()).get(3);

        Reading replayed = replay(MODULE, run.from(betweenHalves).vcd(""));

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
        Reading replayed = replay(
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

    @Test
    void dcThatTheSamplingMakesIsNoFaultButMoreIs() throws IOException {
        Board board = Setups.board("static-gpio drive.hz=40");
        Capture run = Capture.of(board, lcd -> lcd.show("8"), Setups.SECOND);
        // Halves of 12.5 ms become 12 and 13 ms, which is 4 % of 3.3 V.
        Reading coarse = replay(board, run.from(100_100_000).sampledAt(1e3).vcd("META samplerate: 1000"));
        Reading fine = replay(board, run.from(100_100_000).sampledAt(1e3).vcd("META samplerate: 100000"));

        assertThat(coarse.worstDcMillivolts()).isCloseTo(132, within(1.0));
        assertThat(coarse.violations()).isEmpty();
        assertThat(coarse.notJudged()).contains("Could not be judged with a sample every 1000 µs: DC.");
        assertThat(fine.violations()).singleElement().asString().contains("DC of up to 132 mV");
    }

    @ParameterizedTest
    @CsvSource({"0xA8, 1, 0", "0xAA, 1, 2", "0xE8, 0, 0"})
    void anAddressPastALineRunsOnIntoTheNext(int instruction, int row, int column) throws IOException {
        Reading replayed = replay(
                MODULE,
                afterSetUp(1_000, 50_000, instruction, DATA | 'H', DATA | 'i').vcd(""));

        assertThat(replayed.rows().get(row).indexOf("Hi")).isEqualTo(column);
    }

    @Test
    void readsASigrokSessionInTheOrderOfItsChunks() throws IOException {
        Map<String, byte[]> session =
                afterSetUp(5_000, 50_000, DATA | 'H', DATA | 'i').session(500, 700);

        Reading replayed = replay(MODULE, Capture.zip(session));

        assertThat(session).containsKey("logic-1-11");
        assertThat(replayed.rows().get(0)).startsWith("Hi ");
        assertThat(replayed.violations()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"metadata, is no sigrok session", "logic-1-3, samples are missing"})
    void namesWhatASessionLacks(String entry, String message) throws IOException {
        Map<String, byte[]> session = afterSetUp(5_000, 50_000).session(500, 700);
        session.remove(entry);

        assertThatThrownBy(() -> replay(MODULE, Capture.zip(session)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aDamagedSessionReadsRightOrIsRefused() throws IOException {
        Map<String, byte[]> session =
                afterSetUp(5_000, 50_000, DATA | 'H', DATA | 'i').session(500, 20_000);
        byte[] good = Capture.zip(session);
        Random random = new Random(15);
        for (int round = 0; round < 400; round++) {
            byte[] bad = Arrays.copyOf(good, round % 10 == 0 ? random.nextInt(good.length) + 1 : good.length);
            bad[random.nextInt(bad.length)] ^= (byte) (1 << random.nextInt(8));
            try {
                assertThat(replay(MODULE, bad).rows().get(0))
                        .as("round %d", round)
                        .startsWith("Hi ");
            } catch (InputException e) {
                assertThat(e).hasMessageContaining("capture.bin");
            }
        }
    }

    private static Capture afterSetUp(long pulseNanos, long waitNanos, int... bytes) {
        return module(
                pulseNanos,
                waitNanos,
                IntStream.concat(IntStream.of(SET_UP), IntStream.of(bytes)).toArray());
    }

    /** Bytes in two halves each, by the data sheet. An instruction takes 5 ms; the wait is after each byte. */
    private static Capture module(long pulseNanos, long waitNanos, int... bytes) {
        Map<String, Integer> gpio =
                new TreeMap<>(CheckedBoard.specOf(MODULE).wiring().gpio());
        NavigableMap<Long, Integer> levels = new TreeMap<>(Map.of(0L, 0));
        long nanos = 5_000;
        for (int value : bytes) {
            for (int half : new int[] {value >> 4 & 15, value & 15}) {
                int bus = IntStream.range(0, 4)
                                .map(bit -> (half >> bit & 1) << gpio.get("D" + (4 + bit)))
                                .sum()
                        | (value / DATA) << gpio.get("RS");
                levels.put(nanos, bus);
                levels.put(nanos + 5_000, bus | 1 << gpio.get("E"));
                levels.put(nanos + 5_000 + pulseNanos, bus);
                nanos += 5_000 + pulseNanos + (value < DATA ? 2_500_000 : 5_000);
            }
            nanos += waitNanos - 5_000;
        }
        return new Capture(gpio, levels, nanos);
    }

    private Reading replay(Board board, String vcd) throws IOException {
        return replay(board, vcd.getBytes(StandardCharsets.UTF_8));
    }

    private Reading replay(Board board, byte[] capture) throws IOException {
        return Replay.of(
                CheckedBoard.specOf(board),
                Files.write(folder.resolve("capture.bin"), capture),
                Map.of(),
                true,
                bytes -> {});
    }
}
