package dev.bareglass.firmware.internal.hardware.module;

import dev.bareglass.firmware.CannotShowException;
import dev.bareglass.firmware.CharacterPicture;
import dev.bareglass.firmware.ModuleDisplay;
import dev.bareglass.firmware.internal.characters.CharacterScreen;
import dev.bareglass.firmware.internal.characters.Frame;
import dev.bareglass.firmware.internal.characters.Grid;
import dev.bareglass.firmware.internal.display.Moment;
import dev.bareglass.firmware.internal.display.Upkeep;
import dev.bareglass.firmware.internal.hardware.module.bus.Bus;
import dev.bareglass.hal.Clock;
import java.util.List;

/** A character display on a module. */
public final class ModuleScreen extends CharacterScreen implements ModuleDisplay {

    private final ModulePanel panel;

    private ModuleScreen(Clock clock, ModulePanel panel, Grid grid) {
        super(clock, panel, grid);
        this.panel = panel;
    }

    /** Takes the bus over, and starts the module with a clear screen. */
    public static ModuleScreen open(ModuleKind module, Upkeep upkeep, Bus bus, Clock clock) {
        return started(new ModuleScreen(
                clock,
                new ModulePanel(module, upkeep, bus, clock),
                module.geometry().grid()));
    }

    @Override
    protected Frame draw(CharacterPicture next, Moment at) {
        Frame frame = super.draw(next, at);
        frame.bitmap().ifPresent(panel::requireSlotsFor);
        return frame;
    }

    @Override
    public void setBacklight(boolean on) {
        change(old -> old.withBacklight(
                on
                        ? old.backlight().stream()
                                .filter(rgb -> rgb != 0)
                                .findFirst()
                                .orElse(panel.lastColour())
                        : 0));
    }

    @Override
    public void setBacklight(int red, int green, int blue) {
        if (((red | green | blue) & ~0xFF) != 0) {
            throw new CannotShowException("red, green and blue go from 0 to 255, not " + List.of(red, green, blue));
        }
        change(old -> old.withBacklight(red << 16 | green << 8 | blue));
    }

    @Override
    public void resync() {
        locked(panel::resync);
    }
}
