package dev.bareglass.boards.internal.hardware.module;

import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.boards.description.ModuleSpec;
import dev.bareglass.boards.description.Scheme;
import dev.bareglass.boards.internal.assembly.Assembly;
import dev.bareglass.boards.internal.assembly.Hardware;
import dev.bareglass.boards.internal.hookup.HookUp;
import dev.bareglass.boards.internal.read.BoardFile;
import java.util.List;
import java.util.Optional;

/** An HD44780-class module, which has its own glass and drives no other. */
public final class ModuleHardware implements Hardware {
    @Override
    public boolean owns(BoardFile file) {
        return file.top().table("glass").has("controller");
    }

    @Override
    public Optional<String> typeFor(Scheme scheme) {
        return Optional.empty();
    }

    @Override
    public List<String> keys() {
        return List.of();
    }

    @Override
    public BoardSpec read(BoardFile file) {
        return ModuleReader.read(file.name(), file.top());
    }

    @Override
    public Assembly assemble(BoardSpec board) {
        return new ModuleAssembly(board, board.wiring(ModuleSpec.class));
    }

    @Override
    public void wire(BoardSpec board, HookUp hookUp) {
        ModuleHookUp.add(hookUp, board.wiring(ModuleSpec.class), board);
    }
}
