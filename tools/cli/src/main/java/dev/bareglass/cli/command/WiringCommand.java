package dev.bareglass.cli.command;

import dev.bareglass.boards.Board;
import dev.bareglass.boards.internal.CheckedBoard;
import dev.bareglass.boards.internal.assembly.HookUp;
import dev.bareglass.cli.io.Table;
import dev.bareglass.cli.run.BoardOptions;
import dev.bareglass.stage.io.Console;
import dev.bareglass.stage.io.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bareglass wiring}. */
@Command(name = "wiring", description = "Print how to hook a board up.", sortOptions = false)
public final class WiringCommand implements Callable<Integer> {
    private static final List<String> HEADINGS = List.of("Signal", "Header pin", "GPIO", "Chip pin", "Glass pin");
    private static final List<String> KEYS = List.of("signal", "header_pin", "gpio", "chip_pin", "glass_pin");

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
        Board board = boardOptions.load(console, name);
        HookUp hookUp = CheckedBoard.hookUpOf(board);
        List<List<String>> wires = hookUp.wires().stream()
                .map(wire -> List.of(wire.signal(), wire.headerPin(), wire.gpio(), wire.chipPin(), wire.glassPin()))
                .toList();
        console.print(json ? Json.of(keys(board, wires, hookUp.notes())) + "\n" : text(board, wires, hookUp.notes()));
        return 0;
    }

    private static String text(Board board, List<List<String>> wires, List<String> notes) {
        return board.name() + ", with " + CheckedBoard.specOf(board).glass().description() + "\n\n"
                + Table.of(Stream.concat(Stream.of(HEADINGS), wires.stream()).toList())
                + notes.stream()
                        .map(note -> note + "\n")
                        .collect(Collectors.joining("", notes.isEmpty() ? "" : "\n", ""));
    }

    private static Map<String, Object> keys(Board board, List<List<String>> wires, List<String> notes) {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("board", board.name());
        keys.put("gpio", board.gpio());
        keys.put("wires", wires.stream().map(WiringCommand::object).toList());
        keys.put("notes", notes);
        return keys;
    }

    private static Map<String, String> object(List<String> wire) {
        Map<String, String> object = new LinkedHashMap<>();
        IntStream.range(0, KEYS.size())
                .filter(i -> !wire.get(i).isEmpty())
                .forEach(i -> object.put(KEYS.get(i), wire.get(i)));
        return object;
    }
}
