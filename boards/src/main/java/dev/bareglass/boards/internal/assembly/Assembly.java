package dev.bareglass.boards.internal.assembly;

import dev.bareglass.firmware.Display;
import dev.bareglass.firmware.internal.port.PortPlan;
import dev.bareglass.hal.Backend;
import java.util.Optional;

/** The firmware that a description calls for: its scheme, wiring and kind of display. */
public interface Assembly {

    Class<? extends Display> kind();

    /** Compiles a picture, to find timing that cannot work before any pin moves. */
    void rehearse();

    Display open(Backend backend);

    /** The share of a core that a player would take, on a backend that takes this long to write a pin. */
    double coreShare(long writeNanos);

    /** The port that the player would use, if there is a player. */
    Optional<PortPlan> plan();
}
