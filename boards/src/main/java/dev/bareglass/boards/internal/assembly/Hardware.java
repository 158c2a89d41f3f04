package dev.bareglass.boards.internal.assembly;

import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.boards.description.Scheme;
import dev.bareglass.boards.internal.read.BoardFile;
import dev.bareglass.boards.internal.toml.Section;
import java.util.List;
import java.util.Optional;

/** One kind of hardware, as this layer needs it. */
public interface Hardware {
    /** Whether a [glass] table is that of this kind's own glass. The kind then reads the whole file. */
    default boolean owns(Section glass) {
        return false;
    }

    /** Its {@code wiring.type}, if it can drive bare glass by this scheme. */
    Optional<String> typeFor(Scheme scheme);

    /** The keys of its [wiring] table for bare glass. */
    List<String> keys();

    BoardSpec read(BoardFile file);

    Assembly assemble(BoardSpec board);

    void wire(BoardSpec board, HookUp hookUp);
}
