package dev.bareglass.cli.run;

import dev.bareglass.boards.Board;
import dev.bareglass.boards.InputException;
import dev.bareglass.boards.internal.CheckedBoard;
import dev.bareglass.boards.internal.toml.Source;
import dev.bareglass.hal.Backend;
import dev.bareglass.stage.io.Console;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which board, and on which backend. */
public final class BoardOptions {
    private static final String DEFAULT_BOARD = "static-595";
    private static final String MOCK = "mock";

    @Option(
            names = "--board",
            paramLabel = "NAME|FILE",
            description = "A built-in board or a board file (default: " + DEFAULT_BOARD
                    + "; for plot, walsh-plot). Required with a real backend.")
    private @Nullable String board;

    @Option(names = "--backend", paramLabel = "NAME", description = "mock (the default), diozero or pi4j.")
    private String backend = MOCK;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Override a board-file key; repeatable.")
    private Map<String, String> overrides = new LinkedHashMap<>();

    private String defaultBoard = DEFAULT_BOARD;
    private @Nullable Source source;

    void defaultTo(String name) {
        defaultBoard = name;
    }

    public boolean isMock() {
        return backend.equalsIgnoreCase(MOCK);
    }

    /** Whether the backend is known to write one pin at a time. */
    public boolean writesPinByPin() {
        return backend.equalsIgnoreCase("pi4j")
                || (!isMock() && !Boolean.parseBoolean(System.getProperty("bareglass.registers", "true")));
    }

    /** Loads the board that the options name, and prints its warnings. */
    public Board load(Console console) {
        return load(console, null);
    }

    /** The same, for commands that also take the board as a plain argument. */
    public Board load(Console console, @Nullable String argument) {
        if (board != null && argument != null) {
            throw new InputException("two boards were named; give only one");
        }
        if (board == null && argument == null && !isMock()) {
            // Hardware that is not there at all is the more useful thing to hear first.
            realBackend();
            throw new InputException("real pins move only for a board that you name; add --board NAME or --board FILE");
        }
        source = Source.board(Objects.requireNonNullElse(argument, Objects.requireNonNullElse(board, defaultBoard)));
        Board loaded = reload(Map.of());
        loaded.warnings().forEach(warning -> console.complain("warning: " + warning));
        return loaded;
    }

    /** The file as it was when it was loaded. */
    public Source source() {
        return Objects.requireNonNull(source);
    }

    /** The loaded board, with further overrides. */
    public Board reload(Map<String, String> more) {
        Map<String, String> all = new LinkedHashMap<>(overrides);
        all.putAll(more);
        return CheckedBoard.read(source(), all);
    }

    public Backend realBackend() {
        return named(backend);
    }

    /** The backend that would drive this board on a Pi. */
    public String piBackendName() {
        return isMock() ? "diozero" : backend;
    }

    public static Backend named(String backend) {
        try {
            return Backend.named(backend);
        } catch (IllegalArgumentException e) {
            throw new InputException(String.valueOf(e.getMessage()));
        }
    }
}
