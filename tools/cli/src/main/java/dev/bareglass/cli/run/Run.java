package dev.bareglass.cli.run;

import dev.bareglass.boards.Board;
import dev.bareglass.boards.InputException;
import dev.bareglass.boards.internal.CheckedBoard;
import dev.bareglass.boards.internal.spec.BoardSpec;
import dev.bareglass.cli.io.Console;
import dev.bareglass.cli.io.Report;
import dev.bareglass.cli.io.Screen;
import dev.bareglass.cli.io.WholeFile;
import dev.bareglass.firmware.Display;
import dev.bareglass.hal.Backend;
import dev.bareglass.hal.mock.MockBackend;
import dev.bareglass.hal.mock.VirtualClock;
import dev.bareglass.sim.VirtualBench;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options and the course of every command that drives the glass. */
public final class Run {
    @Mixin
    private BoardOptions boardOptions = new BoardOptions();

    @Mixin
    private ReportOptions reportOptions = new ReportOptions();

    @Option(
            names = "--for",
            paramLabel = "TIME",
            description = "How long to run: 500ms, 10s, 24h (default: 1s of virtual time, or until stopped).")
    private @Nullable Duration length;

    @Option(names = "--realtime", description = "Run the mock on the real clock.")
    private boolean realTime;

    @Option(names = "--vcd", paramLabel = "FILE", description = "Write the pin trace.")
    private @Nullable Path vcd;

    @Mixin
    private PlayerOptions playerOptions = new PlayerOptions();

    private boolean badInput;

    /** Runs the programme that {@code forBoard} makes, and returns the exit status. */
    public int perform(Console console, Function<BoardSpec, Programme> forBoard) {
        Board board = boardOptions.load(console);
        Programme programme = forBoard.apply(CheckedBoard.specOf(board));
        try (Display standIn = board.open(new MockBackend(new VirtualClock(), (nanos, driven, high) -> {}))) {
            programme.begin(standIn);
        }
        playerOptions.apply();
        Stage stage = stage(board);
        Screen screen = new Screen(console);
        int status = reportOptions.report(console, screen, () -> {
            try (WholeFile trace = vcd == null ? null : new WholeFile(vcd)) {
                return trace == null
                        ? play(board, stage, programme, console, screen)
                        : traced(trace, stage, () -> play(board, stage, programme, console, screen));
            }
        });
        return status == 0 && badInput ? CommandLine.ExitCode.USAGE : status;
    }

    private Stage stage(Board board) {
        if (boardOptions.isMock()) {
            return Stage.simulated(board, realTime);
        }
        Backend backend = boardOptions.realBackend();
        if (vcd != null || reportOptions.wantsPicture()) {
            throw new InputException(
                    "--vcd and --png come from the virtual bench; leave them out, or use the mock backend");
        }
        return Stage.real(backend);
    }

    private static Report traced(WholeFile trace, Stage stage, Supplier<Report> play) {
        stage.bench().orElseThrow().recordVcd(trace.writer());
        Report report;
        try {
            report = play.get();
        } catch (UncheckedIOException e) {
            throw trace.failed(Objects.requireNonNull(e.getCause()));
        }
        trace.keep();
        return report;
    }

    private Report play(Board board, Stage stage, Programme programme, Console console, Screen screen) {
        BoardSpec spec = CheckedBoard.specOf(board);
        boolean live = console.terminal() && !stage.isVirtual() && !reportOptions.isJson();
        Display display = board.open(stage.backend());
        try (display) {
            Watchdog watchdog = Watchdog.of(System.getenv(), display, spec);
            Runnable redraw = () -> {
                watchdog.feedIfAdvancing();
                stage.latest()
                        .filter(reading -> live)
                        .ifPresent(reading -> screen.update(
                                new Report(spec, Optional.of(reading), Optional.of(display.lateness())).text(console)));
            };
            Timeline time = new Timeline(stage, display, Optional.ofNullable(length), console, screen, redraw);
            try {
                programme.begin(display);
                programme.carryOn(display, time);
            } catch (IllegalStateException e) {
                // A signal closes the display under the programme's feet.
                if (display.isOpen()) {
                    throw e;
                }
            }
            badInput = time.hadBadInput();
        }
        return new Report(spec, stage.bench().map(VirtualBench::finish), Optional.of(display.lateness()));
    }
}
