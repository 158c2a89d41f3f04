package dev.bareglass.cli.command;

import dev.bareglass.boards.Board;
import dev.bareglass.boards.internal.CheckedBoard;
import dev.bareglass.cli.run.BoardOptions;
import dev.bareglass.stage.Report;
import dev.bareglass.stage.StandIn;
import dev.bareglass.stage.io.Console;
import dev.bareglass.stage.io.Json;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code bareglass park}. */
@Command(name = "park", description = "Put 0 V across the glass, after a program was killed.", sortOptions = false)
public final class ParkCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private BoardOptions boardOptions = new BoardOptions();

    @Option(names = "--json", description = "Print only the report, as JSON.")
    private boolean json;

    public ParkCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Board board = boardOptions.load(console);
        board.park(boardOptions.isMock() ? StandIn.of(board) : boardOptions.realBackend());
        Report report =
                new Report(CheckedBoard.specOf(board), Optional.empty(), Optional.empty(), boardOptions.isMock());
        console.print(json ? Json.of(report.keys()) + "\n" : report.text(console));
        return 0;
    }
}
