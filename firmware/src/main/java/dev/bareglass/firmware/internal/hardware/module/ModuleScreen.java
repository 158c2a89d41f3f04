package dev.bareglass.firmware.internal.hardware.module;

import dev.bareglass.firmware.ModuleDisplay;
import dev.bareglass.firmware.internal.characters.CharacterScreen;
import dev.bareglass.firmware.internal.characters.Grid;
import dev.bareglass.firmware.internal.hardware.module.bus.Bus;
import dev.bareglass.hal.Clock;

/** A character display on a module. */
public final class ModuleScreen extends CharacterScreen implements ModuleDisplay {
    private final ModulePanel panel;

    private ModuleScreen(Clock clock, ModulePanel panel, Grid grid) {
        super(clock, panel, grid);
        this.panel = panel;
    }

    /** Takes the bus over, and starts the module with a clear screen. */
    public static ModuleScreen open(ModuleKind module, Bus bus, Clock clock) {
        ModuleScreen screen = new ModuleScreen(
                clock, new ModulePanel(module, bus, clock), module.geometry().grid());
        try {
            screen.clear();
        } catch (RuntimeException e) {
            screen.close();
            throw e;
        }
        return screen;
    }

    @Override
    public void setBacklight(boolean on) {
        locked(() -> panel.setBacklight(on));
    }

    @Override
    public void resync() {
        locked(panel::resync);
    }
}
