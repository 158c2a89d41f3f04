package dev.bareglass.boards.internal.assembly;

import dev.bareglass.firmware.Display;
import dev.bareglass.hal.Backend;

/** The firmware that a description calls for: its scheme, wiring and kind of display. */
public interface Assembly {

    Class<? extends Display> kind();

    /** Compiles a picture, to find timing that cannot work before any pin moves. */
    void rehearse();

    Display open(Backend backend);

    /** The share of a core that a player would take, on a backend that takes this long to write a pin. */
    double coreShare(long writeNanos);

    void park(Backend backend);
}
