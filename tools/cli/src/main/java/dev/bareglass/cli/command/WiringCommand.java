package dev.bareglass.cli.command;

import dev.bareglass.boards.Board;
import dev.bareglass.boards.InputException;
import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.boards.internal.CheckedBoard;
import dev.bareglass.boards.internal.assembly.DpiBoot;
import dev.bareglass.boards.internal.assembly.HookUp;
import dev.bareglass.cli.io.Table;
import dev.bareglass.cli.run.BoardOptions;
import dev.bareglass.stage.io.Console;
import dev.bareglass.stage.io.Json;
import dev.bareglass.stage.io.WholeFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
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

    @Option(
            names = "--overlay",
            paramLabel = "FILE",
            description = "Write the device-tree source that a board on DPI boots with.")
    private @Nullable Path overlay;

    @Option(names = "--json", description = "Print the hook-up as JSON.")
    private boolean json;

    public WiringCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Board board = boardOptions.load(console, name);
        BoardSpec spec = CheckedBoard.specOf(board);
        Optional<DpiBoot> boot = spec.drive().dpi().map(mode -> new DpiBoot(mode, spec.wiring()));
        if (overlay != null) {
            writeOverlay(
                    overlay,
                    boot.orElseThrow(() -> new InputException(board.name()
                            + " is not played by DPI, so it needs no overlay; set"
                            + " drive.player = \"dpi\", or leave out --overlay")));
        }
        HookUp hookUp = CheckedBoard.hookUpOf(board);
        List<List<String>> wires = hookUp.wires().stream()
                .map(wire -> List.of(wire.signal(), wire.headerPin(), wire.gpio(), wire.chipPin(), wire.glassPin()))
                .toList();
        Map<String, Object> keys = keys(board, wires, hookUp.notes());
        boot.ifPresent(dpi -> keys.put("dpi", keys(dpi)));
        console.print(
                json
                        ? Json.of(keys) + "\n"
                        : text(board, wires, hookUp.notes())
                                + boot.map(dpi -> "\n" + String.join("\n", dpi.steps()) + "\n")
                                        .orElse(""));
        return 0;
    }

    private static void writeOverlay(Path file, DpiBoot boot) {
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".dtbo")) {
            throw new InputException("--overlay writes source, which a Pi cannot boot with; name it bareglass.dts, and"
                    + " compile it with dtc");
        }
        try (WholeFile out = WholeFile.ofKind(".dts", file)) {
            out.keep(boot.overlay().getBytes(StandardCharsets.UTF_8));
        }
    }

    private static Map<String, Object> keys(DpiBoot boot) {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("clock_hz", boot.mode().clockHz());
        keys.put("hactive", boot.mode().hactive());
        keys.put("hblank", boot.mode().hblank());
        keys.put("vactive", boot.mode().vactive());
        keys.put("vblank", boot.mode().vblank());
        return keys;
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
