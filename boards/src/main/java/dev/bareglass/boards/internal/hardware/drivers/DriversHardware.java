package dev.bareglass.boards.internal.hardware.drivers;

import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.boards.description.DriversSpec;
import dev.bareglass.boards.description.Layout;
import dev.bareglass.boards.description.Scheme;
import dev.bareglass.boards.internal.assembly.Assembly;
import dev.bareglass.boards.internal.assembly.Hardware;
import dev.bareglass.boards.internal.hookup.HookUp;
import dev.bareglass.boards.internal.read.BoardFile;
import java.util.List;
import java.util.Optional;

/** Segment and common drivers for a matrix. */
public final class DriversHardware implements Hardware {

    @Override
    public Optional<String> typeFor(Scheme scheme) {
        return scheme.scan().map(scan -> "drivers");
    }

    @Override
    public List<String> keys() {
        return DriversReader.KEYS;
    }

    @Override
    public BoardSpec read(BoardFile file) {
        return file.scannedBoard(drive -> DriversReader.read(
                file.wiring(),
                file.top().table("drive"),
                drive,
                (Layout.Cells) file.glass().layout(),
                file.isOnDpi()));
    }

    @Override
    public Assembly assemble(BoardSpec board) {
        return new MatrixAssembly(board, (Layout.Cells) board.glass().layout());
    }

    @Override
    public void wire(BoardSpec board, HookUp hookUp) {
        DriversHookUp.add(hookUp, board.wiring(DriversSpec.class), board);
    }
}
