package dev.bareglass.cli.command;

import dev.bareglass.boards.internal.CheckedBoard;
import dev.bareglass.cli.hookup.HookUp;
import dev.bareglass.cli.io.Console;
import dev.bareglass.cli.io.Json;
import dev.bareglass.cli.run.BoardOptions;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bareglass wiring}. */
@Command(name = "wiring", description = "Print how to hook a board up.", sortOptions = false)
public final class WiringCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "NAME|FILE", arity = "0..1", description = "The same as --board.")
    private @Nullable String name;

    @Mixin
    private BoardOptions boardOptions = new BoardOptions();

    @Option(names = "--json", description = "Print the hook-up as JSON.")
    private boolean json;

    public WiringCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        HookUp hookUp = HookUp.of(CheckedBoard.specOf(boardOptions.load(console, name)));
        console.print(json ? Json.of(hookUp.keys()) + "\n" : hookUp.text());
        return 0;
    }
}
