package dev.bareglass.sim.internal.picture;

import dev.bareglass.boards.description.BoardSpec;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/** Digits and symbols. */
record SegmentFace(BoardSpec board) implements Face {
    @Override
    public List<String> rows(IntPredicate isDark) {
        return List.of(SegmentReader.read(board, isDark));
    }

    @Override
    public BlockArt blocks(IntToDoubleFunction darkness) {
        return SegmentBlocks.draw(board.glass(), darkness);
    }

    @Override
    public Artwork artwork() {
        return SegmentArtwork.of(board.glass());
    }
}
