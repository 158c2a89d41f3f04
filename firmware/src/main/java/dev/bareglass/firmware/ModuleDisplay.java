package dev.bareglass.firmware;

import dev.bareglass.hal.HardwareException;

/**
 * An HD44780-class module. It refreshes its own glass, so a call returns once the module has the change, and the text
 * stays after {@link #close}. A failed transfer is tried again from a resync; if that fails too the call throws
 * {@link HardwareException}, and the next call starts afresh.
 */
public interface ModuleDisplay extends CharacterDisplay {
    /** Switches the backlight, if the wiring has a pin for it. */
    void setBacklight(boolean on);

    /** Puts the module right from any state, and writes everything again, without clearing the screen. */
    void resync();
}
