package dev.bareglass.boards.internal.assembly;

import dev.bareglass.firmware.Display;
import dev.bareglass.firmware.internal.player.Output;
import dev.bareglass.hal.Backend;
import java.util.Optional;

/** The firmware that a description calls for: its scheme, wiring and kind of display. */
public interface Assembly {

    Class<? extends Display> kind();

    /**
     * Compiles a picture, to find timing that cannot work before any pin moves. The defaults are for a chip that
     * refreshes its own glass: it waits for its driver, needs no player, and keeps its glass safe.
     */
    default void rehearse() {}

    Display open(Backend backend);

    /** The same; but if a chip refreshes the glass and does not answer, now or later, the display waits for it. */
    default Display openPatiently(Backend backend) {
        return open(backend);
    }

    /** The share of a core that a player would take, on a backend that takes this long to write a pin. */
    default double coreShare(long writeNanos) {
        return 0;
    }

    /** Empty if a chip refreshes the glass. */
    default Optional<Output> output() {
        return Optional.empty();
    }
}
