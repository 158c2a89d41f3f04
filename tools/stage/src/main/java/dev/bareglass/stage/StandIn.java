package dev.bareglass.stage;

import dev.bareglass.boards.Board;
import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.boards.internal.CheckedBoard;
import dev.bareglass.hal.Backend;
import dev.bareglass.hal.mock.MockBackend;
import dev.bareglass.hal.mock.PinListener;
import dev.bareglass.hal.mock.VirtualClock;
import dev.bareglass.sim.internal.Rig;
import dev.bareglass.sim.internal.VirtualPace;

/** Mock pins on which to try a board, or a picture, before any real pin moves. */
public final class StandIn {
    private StandIn() {}

    public static Backend of(Board board) {
        return of(board, new VirtualClock(), PinListener.NONE);
    }

    /** Chips take time to simulate, so they are there only for a board that reads from them. */
    public static Backend of(Board board, VirtualClock clock, PinListener listener) {
        BoardSpec spec = CheckedBoard.specOf(board);
        if (spec.wiring().inputs().isEmpty()) {
            return new MockBackend(clock, listener);
        }
        Rig rig = new Rig(spec, 0);
        rig.listen(listener);
        return new VirtualPace(clock, rig).backend();
    }
}
