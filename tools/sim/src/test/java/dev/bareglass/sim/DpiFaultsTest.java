package dev.bareglass.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.bareglass.boards.Board;
import dev.bareglass.boards.internal.CheckedBoard;
import dev.bareglass.firmware.CannotShowException;
import dev.bareglass.firmware.Display;
import dev.bareglass.firmware.DotMatrixDisplay;
import dev.bareglass.firmware.internal.dpi.DcProof;
import dev.bareglass.firmware.internal.dpi.DpiOutput;
import dev.bareglass.firmware.internal.dpi.PixelFrame;
import dev.bareglass.firmware.internal.dpi.Raster;
import dev.bareglass.firmware.internal.hardware.direct.DirectRaster;
import dev.bareglass.firmware.internal.hardware.drivers.DriverRaster;
import dev.bareglass.firmware.internal.hardware.drivers.DriverWiring;
import dev.bareglass.firmware.internal.port.Link;
import dev.bareglass.firmware.internal.scheme.Levels;
import dev.bareglass.firmware.internal.scheme.ScanDrive;
import dev.bareglass.firmware.internal.waveform.Step;
import dev.bareglass.firmware.internal.waveform.Transition;
import dev.bareglass.firmware.internal.waveform.Waveform;
import dev.bareglass.firmware.internal.waveform.Write;
import dev.bareglass.hal.HardwareException;
import dev.bareglass.hal.PinGroup;
import dev.bareglass.hal.ScanOut;
import dev.bareglass.hal.mock.EdgeLog;
import dev.bareglass.hal.mock.MockBackend;
import dev.bareglass.hal.mock.PinListener;
import dev.bareglass.hal.mock.VirtualClock;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each of the DPI player's safety checks, made to fail. */
class DpiFaultsTest {
    private static final String DPI = " drive.player=dpi";

    @ParameterizedTest
    @CsvSource({"static-595, OE, SER", "static-595, OE, RCLK", "dots-16x2, VLCD, FLM", "dots-16x2, VLCD, M"})
    void aPinThatDoesNotMoveKeepsTheGlassOff(String name, String enable, String dead) {
        Board board = Setups.board(name + DPI);
        EdgeLog log = new EdgeLog();
        TamperedScanOut backend = new TamperedScanOut(new MockBackend(new VirtualClock(), log));
        backend.deadPins = 1 << board.gpio().get(dead);

        assertThatThrownBy(() -> board.open(backend))
                .isInstanceOf(HardwareException.class)
                .hasMessageContainingAll(
                        "the glass stays off", "GPIO " + board.gpio().get(dead) + " is high for 0 %");

        assertThat(log.edges(board.gpio().get(enable)))
                .extracting(EdgeLog.Edge::level)
                .containsExactly(enable.equals("OE") ? EdgeLog.Level.HIGH : EdgeLog.Level.LOW);
        // Nothing is left claimed.
        backend.deadPins = 0;
        board.open(backend).close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"static-gpio", "static-595", "dots-32x16"})
    void aPixelClockThatIsClampedIsFound(String name) {
        Board board = Setups.board(name + DPI);
        TamperedScanOut backend = new TamperedScanOut(new MockBackend(new VirtualClock(), PinListener.NONE));
        for (double speed : List.of(46.9 / 4.8, 2.0, 1.03, 0.97, 0.7, 0.5)) {
            backend.speed = speed;

            assertThatThrownBy(() -> board.open(backend))
                    .as("%s times as fast", speed)
                    .hasMessageContaining("the glass stays off");
        }
        backend.speed = 1.002;
        board.open(backend).close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"static-gpio", "mux-595", "dots-32x16"})
    void aBusyMachinePassesTheSelfCheckAndTheWatch(String name) {
        for (long seed = 0; seed < 5; seed++) {
            Random random = new Random(seed);
            VirtualClock clock = new VirtualClock();
            clock.delayWakeUps(wait -> random.nextInt(300) == 0 ? random.nextInt(8_000_000) : random.nextInt(3_000));
            try (Display lcd = Setups.board(name + DPI).open(new MockBackend(clock, PinListener.NONE))) {
                clock.advance(Duration.ofSeconds(20));

                assertThat(lcd.isOpen()).isTrue();
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "static-gpio, drawn on", "static-gpio, stopped moving", "static-gpio, holds the display",
        "static-595, drawn on", "static-595, stopped moving", "static-595, holds the display",
        "dots-16x2, drawn on", "dots-16x2, stopped moving", "dots-16x2, holds the display"
    })
    void aSpoiltScanOutIsNoticedAndTheGlassParked(String name, String fault) {
        Board board = Setups.board(name + DPI);
        VirtualBench bench = VirtualBench.of(board);
        TamperedScanOut backend = new TamperedScanOut(bench.backend());
        Display lcd = board.open(backend);
        lcd.show("88");
        bench.run(Duration.ofMillis(300));

        backend.drawnOn = fault.equals("drawn on");
        backend.stopped = fault.equals("stopped moving");
        backend.taken = fault.equals("holds the display");
        bench.run(Duration.ofMillis(1300));

        assertThatThrownBy(() -> lcd.show("1"))
                .isInstanceOf(HardwareException.class)
                .hasMessageContaining(fault);
        assertThat(bench.run(Duration.ofMillis(100)).isParked()).isTrue();
        assertThat(bench.finish().violations()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"true, true, the glass was parked", "false, false, the glass was parked", "false, true, parking failed"
    })
    void aKernelThatKeepsDpisPinsIsPassedByOrTheFailureIsTold(boolean registers, boolean taken, String outcome) {
        Board board = Setups.board("static-gpio" + DPI);
        VirtualBench bench = VirtualBench.of(board);
        TamperedScanOut backend = new TamperedScanOut(bench.backend());
        backend.strict = true;
        backend.registers = registers;
        Display lcd = board.open(backend);
        lcd.show("88");
        bench.run(Duration.ofMillis(300));

        backend.drawnOn = true;
        backend.taken = taken;
        bench.run(Duration.ofMillis(1300));

        assertThatThrownBy(lcd::close).hasMessageContainingAll("drawn on", outcome);
        int[] last = backend.pages().get(backend.pages().size() - 1);
        assertThat(IntStream.of(last).allMatch(pixel -> pixel == 0))
                .as("an idle page was tried")
                .isEqualTo(!registers);
    }

    @Test
    void parkingGroundsPinsWhoseDisplayIsTakenOrSaysThatItCannot() {
        Board board = Setups.board("static-gpio" + DPI);
        TamperedScanOut backend = new TamperedScanOut(new MockBackend(new VirtualClock(), PinListener.NONE));
        backend.taken = true;
        backend.strict = true;

        assertThatThrownBy(() -> board.park(backend)).hasMessageContainingAll("parking failed", "driver holds it");
        assertThatThrownBy(() -> board.open(backend))
                .hasMessageContaining("holds the display")
                .satisfies(fault -> assertThat(fault.getSuppressed())
                        .singleElement()
                        .asString()
                        .contains("parking failed"));
        backend.registers = true;
        assertThatCode(() -> board.park(backend)).doesNotThrowAnyException();
    }

    @Test
    void aSlowestScanOfTwoKeepsTheFrameUnder100MsAndRefusesASlowerOne() {
        Board board = Setups.board("dots-16x2 drive.slowest_scan=2 drive.scan=2" + DPI);
        VirtualBench bench = VirtualBench.of(board);
        try (DotMatrixDisplay lcd = board.open(bench.backend(), DotMatrixDisplay.class)) {
            lcd.show("Pi 5");
            assertThatThrownBy(() -> lcd.setScan(DotMatrixDisplay.Scan.QUARTER_RATE))
                    .isInstanceOf(CannotShowException.class);
            assertThat(bench.run(Setups.SECOND).text()).startsWith("Pi 5 ");
        }

        Setups.assertSafe(bench.finish());
        // Two scans at half of 60 Hz.
        assertThat(CheckedBoard.modeOf(board).orElseThrow().frameNanos() / 1e6).isCloseTo(4000 / 60.0, within(0.3));
        assertThatThrownBy(() -> Setups.board("dots-16x2 drive.slowest_scan=2 drive.scan=4"))
                .hasMessageContaining("slower than drive.slowest_scan");
    }

    @ParameterizedTest
    @ValueSource(strings = {"static-gpio", "mux-595", "dots-16x2"})
    void aFrozenProgramLeavesNoDc(String name) {
        Board board = Setups.board(name + DPI);
        VirtualClock clock = new VirtualClock();
        VirtualBench bench = VirtualBench.of(board, clock, 0);
        try (Display lcd = board.open(bench.backend())) {
            lcd.show("42");
            bench.run(Duration.ofMillis(400));
            // No task is ticked in a pause.
            clock.pause(2_345_678_901L);
            Reading frozen = bench.run(Duration.ZERO);

            assertThat(frozen.text().strip()).isEqualTo("42");
            assertThat(frozen.worstDcMillivolts()).isLessThanOrEqualTo(0.1);
        }
        Setups.assertSafe(bench.finish());
    }

    /** The first: only the pixels that mirror each line's blanking are missing. The second: the frame's rest too. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFrameWhoseBlankingIsNotMirroredIsRefusedAndWouldLeaveDc(boolean noRest) {
        Board board = Setups.board("dots-16x2 drive.self_check=false" + DPI);
        ScanOut.Mode mode = CheckedBoard.modeOf(board).orElseThrow();
        int[] good = lastPicture(board);
        int[] bad = noRest ? withoutSecondRest(board, mode, good) : withoutMirrors(board, mode, good);
        Raster raster = rasterOf(board, mode);

        assertThatCode(() -> DcProof.require(frameOf(mode, good), raster.chips()))
                .doesNotThrowAnyException();
        assertThatThrownBy(() -> DcProof.require(frameOf(mode, bad), raster.chips()))
                .hasMessageContaining("the frame is refused: with its blanking");

        assertThat(forced(board, mode, good).worstDcMillivolts()).isLessThan(0.1);
        Reading spoilt = forced(board, mode, bad);
        if (noRest) {
            assertThat(spoilt.violations()).anyMatch(sentence -> sentence.matches("DC of up to \\d+ mV on R16.*"));
        } else {
            // M is low for two pixels a line too many in half of the time, and a dot's mean is then 2/bias at most.
            assertThat(spoilt.worstDcMillivolts()).isBetween(0.5, 1000 * 2.0 / mode.htotal());
        }
    }

    @Test
    void aFrameThatFailsTheProofIsNeverWritten() {
        ScanOut.Mode mode =
                CheckedBoard.modeOf(Setups.board("static-gpio" + DPI)).orElseThrow();
        TamperedScanOut backend = new TamperedScanOut(new MockBackend(new VirtualClock(), PinListener.NONE));
        Levels apart = Levels.highWhere(2, electrode -> electrode == 0);
        // Its levels balance, but its writes do not.
        Transition write = Transition.by(Write.Pins.high(1 << 9));
        Waveform wrong = new Waveform(
                List.of(new Step(apart, write, 1000, 0), new Step(apart.inverse(), write, 1000, 0)), List.of("A", "B"));

        assertThatThrownBy(() -> new DpiOutput(new DirectRaster(mode, 0b11 << 9), false).start(backend, wrong, wrong))
                .hasMessageContaining("between GPIO 10 and GPIO 9");
        assertThat(backend.pages()).isEmpty();
    }

    private static int[] lastPicture(Board board) {
        VirtualClock clock = new VirtualClock();
        TamperedScanOut backend = new TamperedScanOut(new MockBackend(clock, PinListener.NONE));
        try (Display lcd = board.open(backend)) {
            lcd.show("Hello,", "world");
            clock.advance(Duration.ofMillis(500));
            return backend.pages().get(backend.pages().size() - 1);
        }
    }

    private static int[] withoutMirrors(Board board, ScanOut.Mode mode, int[] page) {
        int[] bad = page.clone();
        for (int line = 0; line < bad.length; line += mode.hactive()) {
            bad[line] &= page[line + 1] | ~mask(board, "M");
        }
        return bad;
    }

    /** With no last CL1 pulse in a cycle, the last row stays selected through the blanking. */
    private static int[] withoutSecondRest(Board board, ScanOut.Mode mode, int[] page) {
        int[] bad = page.clone();
        int clock = mask(board, "CL1");
        for (int cycle = 1; cycle <= 4; cycle++) {
            int pixel = (cycle * mode.vtotal() / 4 - mode.vblank()) * mode.hactive() - 1;
            while ((bad[pixel] & clock) == 0) {
                pixel--;
            }
            for (; (bad[pixel] & clock) != 0; pixel--) {
                bad[pixel] &= ~clock;
            }
        }
        return bad;
    }

    private static Reading forced(Board board, ScanOut.Mode mode, int[] page) {
        VirtualBench bench = VirtualBench.of(board);
        try (PinGroup supply = bench.backend().claim(mask(board, "VLCD"), 0, 0);
                ScanOut scan = bench.backend().scanOut(rasterOf(board, mode).pins(), mode)) {
            scan.write(page);
            scan.flip();
            bench.run(Duration.ofNanos(mode.frameNanos()));
            supply.write(mask(board, "VLCD"), -1);
            return bench.run(Duration.ofMillis(500));
        }
    }

    private static PixelFrame frameOf(ScanOut.Mode mode, int[] page) {
        int[] pixels = new int[mode.htotal() * mode.vtotal()];
        for (int line = 0; line < mode.vactive(); line++) {
            System.arraycopy(page, line * mode.hactive(), pixels, line * mode.htotal(), mode.hactive());
        }
        return new PixelFrame(mode, pixels);
    }

    private static Raster rasterOf(Board board, ScanOut.Mode mode) {
        return new DriverRaster(
                mode,
                new Link.BitBang(board.gpio().get("D"), board.gpio().get("CL2"), 400_000, 400_000, true),
                new DriverWiring.Control(
                        mask(board, "CL1"),
                        mask(board, "FLM"),
                        mask(board, "M"),
                        mask(board, "VLCD"),
                        true,
                        1250,
                        Long.MAX_VALUE),
                new ScanDrive(16, 80, 5));
    }

    private static int mask(Board board, String signal) {
        return 1 << board.gpio().get(signal);
    }
}
