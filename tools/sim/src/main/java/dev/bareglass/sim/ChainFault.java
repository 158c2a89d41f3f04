package dev.bareglass.sim;

import dev.bareglass.sim.internal.circuit.ChainDamage;
import java.util.function.Consumer;

/**
 * Something that is wrong with a chain of shift registers, for {@link VirtualBench#inject}. Chips count from 1, at the
 * Pi.
 */
public final class ChainFault {
    final Consumer<ChainDamage> harm;

    private ChainFault(Consumer<ChainDamage> harm) {
        this.harm = harm;
    }

    /** A signal's wire is off. A chip's input keeps its last level, and the Pi's rests at its pull. */
    public static ChainFault looseWire(String signal) {
        return new ChainFault(damage -> damage.cut(signal));
    }

    /** A chip's serial output stays low. */
    public static ChainFault deadChip(int chip) {
        return new ChainFault(damage -> damage.kill(chip));
    }

    /** {@code RETURN} is wired to this chip, as if it were the last. */
    public static ChainFault returnFrom(int chip) {
        return new ChainFault(damage -> damage.tap(chip));
    }

    /** The wires are so long that the chips miss a clock that follows the last one faster than this. */
    public static ChainFault clockLimit(int hz) {
        return new ChainFault(damage -> damage.limitClock(hz));
    }
}
