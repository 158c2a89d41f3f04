package dev.bareglass.boards;

import dev.bareglass.boards.internal.CheckedBoard;
import dev.bareglass.boards.internal.toml.Source;
import dev.bareglass.firmware.CannotShowException;
import dev.bareglass.firmware.Display;
import dev.bareglass.firmware.SegmentDisplay;
import dev.bareglass.hal.Backend;
import dev.bareglass.hal.HardwareException;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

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

    /**
     * Loads a board from the text of a board file. Messages call it "board", and a path in it is from the working
     * folder.
     */
    static Board parse(String toml) {
        return CheckedBoard.read(Source.text("board", toml), Map.of());
    }

    /**
     * Loads a board file that is a resource, as from {@code getClass().getResource("panel.toml")}. A glass file that it
     * names must be a real file.
     */
    static Board loadResource(@Nullable URL resource) {
        if (resource == null) {
            throw new InputException(
                    "there is no such resource; check its name, which is from the class's own package");
        }
        return CheckedBoard.read(Source.at(resource), Map.of());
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
