package dev.bareglass.sim.internal;

import dev.bareglass.hal.Backend;
import java.time.Duration;

/** How time passes on a bench. */
public interface Pace {
    Backend backend();

    /** Lets time pass, and returns the moment up to which the rig has seen every edge. */
    long pass(Duration duration);

    /** Delivers the last edges, and returns the time. */
    long end();
}
