package dev.bareglass.sim.internal.picture;

import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.boards.description.Layout;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/** One kind of glass, as it is read and drawn. Elements are given by their place in the glass's list. */
public interface Face {
    static Face of(BoardSpec board) {
        if (board.glass().layout() instanceof Layout.Cells cells) {
            return new CellFace(cells);
        }
        if (board.glass().layout() instanceof Layout.Plot plot) {
            return new PlotFace(plot);
        }
        return board.glass().layout() instanceof Layout.Dial ? new DialFace() : new SegmentFace(board);
    }

    /** The text that it reads as, if it is for text. */
    List<String> rows(IntPredicate isDark);

    /** Its dots as text art, if it is a matrix. */
    default List<String> dots(IntPredicate isDark) {
        return List.of();
    }

    BlockArt blocks(IntToDoubleFunction darkness);

    Artwork artwork();
}
