package dev.bareglass.boards;

import dev.bareglass.boards.internal.CheckedBoard;
import dev.bareglass.boards.internal.toml.Source;
import dev.bareglass.firmware.CannotShowException;
import dev.bareglass.firmware.Display;
import dev.bareglass.firmware.SegmentDisplay;
import dev.bareglass.hal.Backend;
import dev.bareglass.hal.HardwareException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A glass, its drive and its wiring, read from a board file that has passed every check. Immutable. */
public interface Board {
    /**
     * Loads a built-in board by name, or else a board file by path.
     *
     * @throws InputException naming the file, line, cause and remedy
     */
    static Board load(String nameOrFile) {
        return load(nameOrFile, Map.of());
    }

    /**
     * Loads a board with some keys overridden, such as {@code "drive.hz"} with {@code "75"}. A value is written as in
     * TOML, except that text needs no quotes; an empty one removes the key.
     */
    static Board load(String nameOrFile, Map<String, String> overrides) {
        return CheckedBoard.read(Source.board(nameOrFile), overrides);
    }

    /** Loads a board file. */
    static Board load(Path file) {
        return CheckedBoard.read(Source.file(file), Map.of());
    }

    /** The built-in board's name, or the file's name without its ending. */
    String name();

    /** The BCM number of each signal, in the file's order. */
    Map<String, Integer> gpio();

    /** Risks that do not stop the board from working, as sentences. */
    List<String> warnings();

    /**
     * Claims the pins and starts to drive a clear glass.
     *
     * @throws HardwareException if a pin or bus is not to be had
     */
    Display open(Backend backend);

    /**
     * Puts 0 V across the glass, whatever state a killed program left the pins in. A module needs nothing.
     *
     * @throws HardwareException if a pin is not to be had, as while another program drives it
     */
    void park(Backend backend);

    /**
     * Opens the board as the kind of display that it is, such as {@link SegmentDisplay}.
     *
     * @throws CannotShowException if it is another kind; no pin has moved
     */
    <D extends Display> D open(Backend backend, Class<D> kind);
}
