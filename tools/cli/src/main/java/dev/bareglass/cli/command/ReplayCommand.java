package dev.bareglass.cli.command;

import dev.bareglass.boards.InputException;
import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.boards.internal.CheckedBoard;
import dev.bareglass.cli.io.Progress;
import dev.bareglass.cli.io.Screen;
import dev.bareglass.cli.run.BoardOptions;
import dev.bareglass.cli.run.ReportOptions;
import dev.bareglass.sim.internal.capture.Replay;
import dev.bareglass.stage.Report;
import dev.bareglass.stage.io.Console;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bareglass replay}. */
@Command(
        name = "replay",
        description = "Play a VCD trace or a sigrok .sr file into the virtual bench.",
        sortOptions = false)
public final class ReplayCommand implements Callable<Integer> {
    private static final long LARGE_BYTES = 8 << 20;

    private final Console console;

    @Parameters(paramLabel = "FILE", description = "A trace of the board's signals.")
    private Path file = Path.of("");

    @Option(
            names = "--map",
            paramLabel = "CHANNEL=SIGNAL",
            split = ",",
            description = "Say which signal a channel of another name is; repeatable.")
    private Map<String, String> signalByChannel = new LinkedHashMap<>();

    @Option(names = "--excerpt", description = "The trace is cut from a longer run, and need not end parked.")
    private boolean excerpt;

    @Mixin
    private BoardOptions boardOptions = new BoardOptions();

    @Mixin
    private ReportOptions reportOptions = new ReportOptions();

    public ReplayCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        if (!boardOptions.isMock()) {
            throw new InputException(
                    "a trace is replayed into the virtual bench, never onto real pins; leave out --backend");
        }
        BoardSpec board = CheckedBoard.specOf(boardOptions.load(console));
        Screen screen = new Screen(console);
        Progress progress = new Progress(console, screen, false);
        long size = file.toFile().length();
        return reportOptions.report(
                console,
                screen,
                () -> new Report(
                        board,
                        Optional.of(Replay.of(board, file, signalByChannel, excerpt, bytes -> {
                            if (console.isStopped()) {
                                throw new UncheckedIOException(
                                        "stopped after " + bytes + " bytes of " + file, new IOException("signal"));
                            }
                            if (size >= LARGE_BYTES) {
                                progress.at((double) bytes / size);
                            }
                        })),
                        Optional.empty(),
                        true));
    }
}
