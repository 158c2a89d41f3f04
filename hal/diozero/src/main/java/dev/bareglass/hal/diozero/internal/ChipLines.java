package dev.bareglass.hal.diozero.internal;

import com.diozero.api.GpioEventTrigger;
import com.diozero.api.GpioPullUpDown;
import com.diozero.api.RuntimeIOException;
import com.diozero.internal.provider.builtin.gpio.GpioChip;
import com.diozero.internal.provider.builtin.gpio.GpioLine;
import dev.bareglass.hal.HardwareException;
import dev.bareglass.hal.internal.linux.DeviceNodes;
import dev.bareglass.hal.internal.linux.Lines;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lines of the GPIO character device. diozero cannot turn a held line round, so it is given back and retaken. */
final class ChipLines implements Lines {
    private final GpioChip chip;
    private final @Nullable GpioLine[] held = new GpioLine[Integer.SIZE];

    ChipLines(GpioChip chip) {
        this.chip = chip;
    }

    @Override
    public void takeAsOutput(int gpio, int level) {
        giveBack(gpio);
        try {
            held[gpio] = chip.provisionGpioOutputDevice(gpio, level);
        } catch (RuntimeIOException e) {
            throw DeviceNodes.busy(gpio, e);
        }
    }

    @Override
    public void takeAsInput(int gpio) {
        giveBack(gpio);
        try {
            held[gpio] = chip.provisionGpioInputDevice(gpio, GpioPullUpDown.NONE, GpioEventTrigger.NONE);
        } catch (RuntimeIOException e) {
            throw DeviceNodes.busy(gpio, e);
        }
    }

    @Override
    public void set(int gpio, int level) {
        try {
            Objects.requireNonNull(held[gpio]).setValue(level);
        } catch (RuntimeIOException e) {
            throw new HardwareException("writing GPIO " + gpio + " failed: " + e.getMessage(), e);
        }
    }

    @Override
    public void giveBack(int gpio) {
        GpioLine line = held[gpio];
        held[gpio] = null;
        if (line != null) {
            line.close();
        }
    }
}
