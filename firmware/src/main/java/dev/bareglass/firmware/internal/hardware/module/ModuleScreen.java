package dev.bareglass.firmware.internal.hardware.module;

import dev.bareglass.firmware.CannotShowException;
import dev.bareglass.firmware.CharacterPicture;
import dev.bareglass.firmware.ModuleDisplay;
import dev.bareglass.firmware.internal.characters.CharacterScreen;
import dev.bareglass.firmware.internal.characters.Frame;
import dev.bareglass.firmware.internal.display.Moment;
import dev.bareglass.firmware.internal.display.Upkeep;
import dev.bareglass.firmware.internal.hardware.module.bus.Bus;
import dev.bareglass.hal.Clock;
import java.util.List;

/** A character display on a module. */
public final class ModuleScreen extends CharacterScreen implements ModuleDisplay {
    private static final int WHITE = 0xFFFFFF;

    private final ModulePanel panel;
    private final int usualBacklight;

    /** The colour that the light had when it was last put out. */
    private int lastColour = WHITE;

    private ModuleScreen(Clock clock, ModulePanel panel, ModuleKind module) {
        super(clock, panel, module.geometry().grid());
        this.panel = panel;
        this.usualBacklight = module.backlight();
    }

    /** Takes the bus over, and starts the module with a clear screen. */
    public static ModuleScreen open(ModuleKind module, Upkeep upkeep, Bus bus, Clock clock) {
        return started(new ModuleScreen(clock, new ModulePanel(module, upkeep, bus, clock), module));
    }

    @Override
    protected Frame draw(CharacterPicture next, Moment at) {
        Frame frame = super.draw(next, at);
        frame.bitmap().ifPresent(panel::requireSlotsFor);
        return frame;
    }

    @Override
    public void setBacklight(boolean on) {
        change(old -> old.withBacklight(on ? colourOf(old) : putOut(old)));
    }

    @Override
    public void setBacklight(int red, int green, int blue) {
        if (((red | green | blue) & ~0xFF) != 0) {
            throw new CannotShowException("red, green and blue go from 0 to 255, not " + List.of(red, green, blue));
        }
        int rgb = red << 16 | green << 8 | blue;
        change(old -> old.withBacklight(rgb == 0 ? putOut(old) : rgb));
    }

    private int colourOf(CharacterPicture picture) {
        int rgb = picture.backlight().orElse(usualBacklight);
        return rgb == 0 ? lastColour : rgb;
    }

    private int putOut(CharacterPicture picture) {
        lastColour = colourOf(picture);
        return 0;
    }

    @Override
    public void resync() {
        locked(panel::resync);
    }
}
