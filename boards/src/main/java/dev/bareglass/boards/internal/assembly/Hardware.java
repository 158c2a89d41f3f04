package dev.bareglass.boards.internal.assembly;

import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.boards.description.Scheme;
import dev.bareglass.boards.internal.hookup.HookUp;
import dev.bareglass.boards.internal.read.BoardFile;
import java.util.List;
import java.util.Optional;

/** One kind of hardware, as this layer needs it. */
public interface Hardware {
    /** Whether a file is of a chip that drives its glass itself. The kind then reads all of it in its own way. */
    default boolean owns(BoardFile file) {
        return false;
    }

    /** Its {@code wiring.type}, if it can drive bare glass by this scheme. */
    Optional<String> typeFor(Scheme scheme);

    /** The keys of its [wiring] table for bare glass. */
    List<String> keys();

    BoardSpec read(BoardFile file);

    Assembly assemble(BoardSpec board);

    /** Adds its parts to the circuit. */
    void wire(BoardSpec board, HookUp hookUp);
}
