package dev.bareglass.cli.command;

import dev.bareglass.boards.Board;
import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.boards.internal.CheckedBoard;
import dev.bareglass.cli.run.BoardOptions;
import dev.bareglass.hal.internal.linux.LinePins;
import dev.bareglass.rig.doctor.Demand;
import dev.bareglass.stage.io.Console;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bareglass check}. Loading a board is checking it, so this only says what was found. */
@Command(name = "check", description = "Check a board file, without moving any pin.", sortOptions = false)
public final class CheckCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "NAME|FILE", arity = "0..1", description = "The same as --board.")
    private @Nullable String name;

    @Mixin
    private BoardOptions boardOptions = new BoardOptions();

    @Option(names = "--json", description = "Print the outcome as JSON.")
    private boolean json;

    public CheckCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Board board = boardOptions.load(console, name);
        BoardSpec spec = CheckedBoard.specOf(board);
        List<String> warnings = new ArrayList<>(board.warnings());
        Demand demand = Demand.of(board);
        boolean pinByPin = boardOptions.writesPinByPin();
        Stream.concat(
                        demand
                                .wholeCore(pinByPin ? LinePins.CALL_NANOS : 0)
                                .map(found -> found.detail() + "; " + found.remedy())
                                .stream(),
                        demand.pinByPinWarning().filter(any -> pinByPin).stream())
                .forEach(warning -> {
                    warnings.add(warning);
                    console.complain("warning: " + warning);
                });
        if (json) {
            console.printJson(new TreeMap<>(Map.of("board", board.name(), "warnings", warnings)));
        } else {
            console.print(board.name() + " is OK: " + spec.glass().description() + ", on "
                    + board.gpio().size() + " GPIO pins\n");
        }
        return 0;
    }
}
