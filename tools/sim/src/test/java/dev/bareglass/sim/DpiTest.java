package dev.bareglass.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.bareglass.boards.Board;
import dev.bareglass.boards.InputException;
import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.boards.description.DpiSpec;
import dev.bareglass.boards.description.Element;
import dev.bareglass.boards.internal.CheckedBoard;
import dev.bareglass.firmware.CharacterDisplay;
import dev.bareglass.firmware.Display;
import dev.bareglass.firmware.DotMatrixDisplay;
import dev.bareglass.firmware.PlotDisplay;
import dev.bareglass.firmware.TestPattern;
import dev.bareglass.hal.Clock;
import dev.bareglass.hal.mock.MockBackend;
import dev.bareglass.hal.mock.PinListener;
import dev.bareglass.hal.mock.VirtualClock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Boards that the display hardware plays, judged by what the bench makes of the scan-out. */
class DpiTest {
    private static final String DPI = " drive.player=dpi";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "static-gpio",
                "static-gpio drive.hz=43",
                "static-595",
                "static-595 drive.hz=97 wiring.guard_ms=8",
                "static-595 wiring.chip=CD4094 wiring.clock_hz=500000 wiring.gpio.OE=24",
                "static-595 wiring.chip=74HCT595 wiring.clock_hz=20000000",
                "mux-595 wiring.clock_hz=150000",
                "mux-595",
                "mux-595 wiring.chip=CD4094 wiring.clock_hz=500000 wiring.gpio.OE=24 drive.hz=71",
                "mux-half-bias drive.scheme=majority wiring.gpio.BIAS=",
                "walsh-digits",
                "walsh-clock",
                "walsh-plot",
                "walsh-plot glass.rows=40 glass.columns=8",
                "dots-16x2",
                "dots-16x2 drive.scan=4 wiring.guard_ms=30",
                "dots-4x2 drive.clock=gated drive.scan=2",
                "dots-4x2 glass.cell=7x9 glass.rows=3 drive.capacity=24 drive.hz=47",
            })
    void randomPicturesAreThoseOfTheSoftwarePlayer(String setup) {
        for (long seed = 0; seed < 2; seed++) {
            Reading software = randomPicture(setup, seed);
            Reading dpi = randomPicture(setup + DPI, seed);

            assertThat(dpi.lit()).isNotEmpty().isEqualTo(software.lit());
            assertThat(dpi.cycleHz()).isCloseTo(software.cycleHz(), withinPercentage(0.5));
            BoardSpec board = CheckedBoard.specOf(Setups.board(setup + DPI));
            for (Element element : board.glass().elements()) {
                double due = lessBlanking(board, software.rmsVolts(element.name()));
                assertThat(dpi.rmsVolts(element.name())).as(element.name()).isCloseTo(due, within(0.01 * due + 1e-6));
            }
            assertSafe(dpi);
        }
    }

    /**
     * As docs/dpi.md states it: glass on the pins rests in blanking, and a matrix's dots idle at 1/bias of the supply.
     */
    private static double lessBlanking(BoardSpec board, double rms) {
        DpiSpec mode = board.drive().dpi().orElseThrow();
        if (board.wiring().enable().isEmpty()) {
            return rms * Math.sqrt(1 - (1.0 * mode.hblank() / mode.htotal() + 1.0 * mode.vblank() / mode.vtotal()));
        }
        return board.drive()
                .scheme()
                .scan()
                .map(scan -> {
                    double share = 8.0 / scan.stride().orElseThrow() * mode.vblank() / mode.vtotal();
                    return Math.sqrt((1 - share) * rms * rms
                            + share * Math.pow(board.drive().volts() / scan.bias(), 2));
                })
                .orElse(rms);
    }

    /** Several pictures in turn, so that the flips are in the run's DC too. */
    private static Reading randomPicture(String setup, long seed) {
        Random random = new Random(seed);
        Board board = Setups.board(setup);
        VirtualBench bench = VirtualBench.of(board, new VirtualClock(), seed);
        try (Display lcd = board.open(bench.backend())) {
            if (setup.startsWith("static")) {
                lcd.setContrast(70 + random.nextInt(31));
            }
            for (int picture = 0; picture < 2; picture++) {
                showRandom(lcd, random);
                bench.run(Duration.ofMillis(300 + random.nextInt(100) + 400 * picture));
            }
        }
        return bench.finish();
    }

    private static void showRandom(Display lcd, Random random) {
        if (lcd instanceof CharacterDisplay screen) {
            screen.show(randomRows(screen, random));
        } else if (lcd instanceof PlotDisplay plot) {
            plot.plot(random.doubles(8).toArray());
        } else {
            lcd.showPattern(TestPattern.COUNT, random.nextInt(100_000));
        }
    }

    private static String[] randomRows(CharacterDisplay screen, Random random) {
        return Stream.generate(() -> random.ints(screen.columns(), 'A', 'Z' + 1)
                        .mapToObj(Character::toString)
                        .collect(Collectors.joining()))
                .limit(screen.rows())
                .toArray(String[]::new);
    }

    @ParameterizedTest
    @ValueSource(strings = {"static-gpio", "static-595", "mux-595"})
    void everyContrastIsBalanced(String name) {
        Board board = Setups.board(name + DPI + " glass.v10=3 glass.v90=3.2");
        VirtualBench bench = VirtualBench.of(board);
        try (Display lcd = board.open(bench.backend())) {
            lcd.showPattern(TestPattern.COUNT, 42);
            for (int percent = 100; percent >= 10; percent--) {
                lcd.setContrast(percent);

                bench.run(Duration.ofMillis(percent % 9 == 0 ? 100 : 0));
            }
        }
        assertThat(bench.finish().worstDcMillivolts()).isLessThanOrEqualTo(0.1);
    }

    @Test
    void randomCodesChangeWithoutLeavingDc() {
        Reading end = Setups.after("walsh-digits drive.codes=random" + DPI, Display.class, lcd -> lcd.show("2026"));

        assertThat(end.text()).isEqualTo("2026");
        assertSafe(end);
    }

    @Test
    void theFullPanelShows512CharactersAt60HzWith160ClocksALine() {
        Board board = Board.load("dots-32x16");
        VirtualBench bench = VirtualBench.of(board);
        String[] rows;
        LineCounter lines = new LineCounter(board);
        try (DotMatrixDisplay lcd = board.open(bench.backend(), DotMatrixDisplay.class)) {
            rows = randomRows(lcd, new Random(1));
            lcd.show(rows);
            bench.run(Duration.ofMillis(500));
            bench.listen(lines);
            bench.run(Duration.ofMillis(500));
            lines.assertRate();
        }
        Reading end = bench.finish();

        assertThat(String.join("", end.rows())).hasSize(512).isEqualTo(String.join("", rows));
        assertThat(2 * end.cycleHz()).isCloseTo(60, within(0.001));
        // 112 lines at 1/12 bias.
        BoardSpec spec = CheckedBoard.specOf(board);
        double part = spec.drive().volts() / 12;
        Setups.assertRms(
                end,
                lessBlanking(spec, part * Math.sqrt((144 + 111) / 112.0)),
                lessBlanking(spec, part * Math.sqrt((100 + 111) / 112.0)));
        assertSafe(end);
    }

    /** No assertion here is on speed: a listener that takes its time gets the same edges, with the same stamps. */
    @Test
    void onTheRealClockTheScanOutKeepsTimeThoughItsListenerCannot() {
        Board board = Setups.board("dots-32x16 drive.self_check=false");
        LineCounter lines = new LineCounter(board);
        AtomicBoolean counting = new AtomicBoolean();
        AtomicBoolean stalled = new AtomicBoolean();
        int marker = 1 << board.gpio().get("FLM");
        MockBackend backend = new MockBackend(Clock.system(), (nanos, driven, high) -> {
            if (counting.get() || (high & marker) != 0) {
                counting.set(true);
                lines.pinsChanged(nanos, driven, high);
                if (lines.scans() == 3 && !stalled.getAndSet(true)) {
                    LockSupport.parkNanos(300_000_000);
                }
            }
        });
        try (Display lcd = board.open(backend)) {
            lcd.show("Hello");
            for (int tries = 0; lines.scans() < 20 && tries < 1000; tries++) {
                LockSupport.parkNanos(20_000_000);
            }
            lines.assertRate();
        }
        assertThat(stalled).isTrue();
    }

    @Test
    void doubleHeightAndTheSlowScansWorkInTheOneMode() {
        Board board = Board.load("dots-32x16");
        VirtualBench bench = VirtualBench.of(board);
        try (DotMatrixDisplay lcd = board.open(bench.backend(), DotMatrixDisplay.class)) {
            lcd.show("TALL");
            List<String> plain = bench.run(Duration.ofMillis(600)).dots();
            lcd.setDoubleHeight(0, true);
            List<String> doubled =
                    IntStream.range(0, 14).mapToObj(line -> plain.get(line / 2)).toList();
            for (int stride : List.of(2, 4)) {
                lcd.setScan(stride == 2 ? DotMatrixDisplay.Scan.HALF_RATE : DotMatrixDisplay.Scan.QUARTER_RATE);
                bench.run(Duration.ofMillis(500));
                LineCounter lines = new LineCounter(board);
                bench.listen(lines);
                assertThat(bench.run(Duration.ofMillis(600)).dots().subList(0, 14))
                        .isEqualTo(doubled)
                        .anyMatch(line -> line.contains("#"));
                assertThat(lines.polarityHz()).isCloseTo(30.0 / stride, within(0.001));
            }
        }
        assertSafe(bench.finish());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "mux-half-bias | DPI cannot release a pin",
                "static-timeshare | fire the one-shot",
                "static-595 wiring.gpio.RETURN=24 | RETURN is read in step",
                "static-595 wiring.gpio.SER=3 | DPI has a clock or sync",
                "hd44780-16x2 | makes its own waveform",
                "dots-16x2 glass.min_hz=5 drive.hz=10 | no mode lasts 800.00 ms; raise drive.hz",
                "dots-4x2 drive.hz=60 glass.rows=1 glass.columns=1 wiring.clock_hz=1090000 | on DPI, a step would last",
            })
    void whatItCannotDoIsRefusedWithTheCause(String setup, String cause) {
        assertThatThrownBy(() -> Setups.board(setup + DPI))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    /** The limits are those of the Pi 3's buffer, the Pi 4's clock and the kernel's command line. */
    @Test
    void everyFrequencyHasAModeThatThePi3And4And5CanMake() {
        for (int hz = 30; hz <= 100; hz++) {
            for (int periods : List.of(1, 2, 8)) {
                DpiSpec mode =
                        DpiSpec.forFrame(periods * 1_000_000_000L / hz, true).orElseThrow();

                assertThat(mode.clockHz()).isGreaterThan(3_400_000).isEqualTo(19_200_000 / 4);
                assertThat(List.of(mode.hactive(), 2 * mode.vactive())).allMatch(side -> side <= 2048);
                assertThat(mode.hactive() % 8).isZero();
                assertThat(1.0 * periods * mode.clockHz() / mode.htotal() / mode.vtotal())
                        .isCloseTo(hz, withinPercentage(0.3));
            }
        }
    }

    private static void assertSafe(Reading end) {
        Setups.assertSafe(end);
        assertThat(end.worstDcMillivolts()).isLessThanOrEqualTo(0.1);
    }

    /** Counts CL2's falls between CL1's, and times the lines that FLM marks. */
    private static final class LineCounter implements PinListener {
        private final Map<String, Integer> gpio;
        private final List<Integer> clocks = new ArrayList<>();
        private final List<Long> tops = new ArrayList<>();
        private final List<Long> reversals = new ArrayList<>();
        private int last;
        private int count;
        private boolean polarity;

        LineCounter(Board board) {
            gpio = board.gpio();
        }

        @Override
        public synchronized void pinsChanged(long nanos, int driven, int high) {
            count += is("CL2", last & ~high) ? 1 : 0;
            if (is("CL1", last & ~high)) {
                clocks.add(count);
                count = 0;
                if (is("FLM", high)) {
                    tops.add(nanos);
                }
                if (is("M", high) && !polarity) {
                    reversals.add(nanos);
                }
                polarity = is("M", high);
            }
            last = high;
        }

        synchronized int scans() {
            return tops.size();
        }

        synchronized double polarityHz() {
            return 1e9 / (reversals.get(2) - reversals.get(1));
        }

        synchronized void assertRate() {
            assertThat(clocks.subList(1, clocks.size()))
                    .hasSizeGreaterThan(2000)
                    .containsOnly(160);
            assertThat(IntStream.range(1, tops.size()).mapToObj(scan -> tops.get(scan) - tops.get(scan - 1)))
                    .allMatch(nanos -> Math.abs(nanos - 1e9 / 60) < 2);
        }

        private boolean is(String signal, int pins) {
            return (pins >> gpio.get(signal) & 1) != 0;
        }
    }

    /** Loading paints and proves a frame, and so does each picture. Neither may fail but for want of time. */
    @Test
    void randomBoardsArePlayedSafelyOrRefusedWithARemedy() {
        Random random = new Random(13);
        int played = 0;
        for (int tried = 0; tried < 40; tried++) {
            String setup =
                    randomSetup(random) + " drive.hz=" + (30 + random.nextInt(71)) + " drive.self_check=false" + DPI;
            try {
                Board board = Setups.board(setup);
                VirtualBench bench = VirtualBench.of(board);
                try (Display lcd = board.open(bench.backend())) {
                    showRandom(lcd, random);
                    bench.run(Duration.ofMillis(300));
                }
                Reading end = bench.finish();
                assertThat(end.violations()).as(setup).allMatch(sentence -> sentence.startsWith("Ghosting"));
                assertThat(end.worstDcMillivolts()).as(setup).isLessThanOrEqualTo(0.1);
                played++;
            } catch (InputException e) {
                assertThat(e).as(setup).hasMessageMatching("(?s).*(a step would last|too short).*; .*");
            }
        }
        assertThat(played).isGreaterThan(25);
    }

    private static String randomSetup(Random random) {
        String chain = " wiring.clock_hz=" + (200_000 + random.nextInt(3_000_000)) + " drive.contrast="
                + (40 + random.nextInt(61));
        String matrix = " glass.rows=" + (1 + random.nextInt(4)) + " glass.columns=" + (1 + random.nextInt(20))
                + " drive.capacity=80 drive.scan=" + (1 << random.nextInt(3));
        return List.of(
                        "mux-595" + chain,
                        "walsh-plot glass.rows=" + (2 + random.nextInt(62)) + chain,
                        "dots-16x2 drive.bias=5" + matrix,
                        "dots-4x2" + matrix)
                .get(random.nextInt(4));
    }
}
