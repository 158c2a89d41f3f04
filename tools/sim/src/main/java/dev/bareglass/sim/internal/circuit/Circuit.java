package dev.bareglass.sim.internal.circuit;

import dev.bareglass.boards.internal.spec.BoardSpec;
import dev.bareglass.boards.internal.spec.ChainSpec;
import dev.bareglass.boards.internal.spec.DirectSpec;
import dev.bareglass.boards.internal.spec.DriversSpec;
import dev.bareglass.boards.internal.spec.TimeshareSpec;
import dev.bareglass.sim.internal.glass.Lines;
import dev.bareglass.sim.internal.glass.Violations;
import java.util.Random;

/** The electronics of a board: it listens to the Pi's pins and drives the glass's lines. */
public interface Circuit extends Wires {
    /** {@code powerUp} gives the state that registers and latches wake up in. */
    static Circuit of(BoardSpec board, Random powerUp, Lines glass, Violations violations) {

        if (board.wiring() instanceof ChainSpec chain) {
            return new ChainCircuit(chain, board, powerUp, glass, violations);
        }
        if (board.wiring() instanceof TimeshareSpec timeshare) {
            return new TimeshareCircuit(timeshare, board, powerUp, glass, violations);
        }
        if (board.wiring() instanceof DriversSpec drivers) {
            return new DriversCircuit(drivers, board, powerUp, glass, violations);
        }
        return new DirectCircuit((DirectSpec) board.wiring(), board, glass);
    }
}
