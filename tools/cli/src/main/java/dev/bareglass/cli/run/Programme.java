package dev.bareglass.cli.run;

import dev.bareglass.firmware.Display;

/** What a command puts on the glass. */
public interface Programme {
    /** Shows the first picture. It is also called on a stand-in first, so that bad input never moves a real pin. */
    void begin(Display display);

    /** Keeps the picture up to date until the run is over. */
    default void carryOn(Display display, Timeline time) {
        time.passRest();
    }

    /** Whether it has only the one picture. If so, a chip that does not answer ends it, and is not waited for. */
    default boolean isOneOff() {
        return false;
    }

    /** Whether the run itself is the point: it then shows progress, and its DC is worked out on real pins too. */
    default boolean isSoak() {
        return false;
    }
}
