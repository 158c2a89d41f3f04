package dev.bareglass.hal.diozero.internal;

import dev.bareglass.hal.Backend;
import dev.bareglass.hal.Clock;
import dev.bareglass.hal.I2cDevice;
import dev.bareglass.hal.PinGroup;
import dev.bareglass.hal.SpiDevice;

/** A Pi, through diozero's device-level classes. Its device factory is left out: that one's exit hook races ours. */
final class DiozeroBackend implements Backend {
    private final PiGpio gpio;

    DiozeroBackend(PiGpio gpio) {
        this.gpio = gpio;
    }

    @Override
    public PinGroup claim(int pins, int high, int releasable) {
        // The kernel's claim keeps other programs off the pins, even when the writes then bypass it.
        PinGroup lines = LinePins.claim(gpio.lines(), pins, high, releasable);
        return gpio.registers()
                .<PinGroup>map(registers -> new RegisterPins(registers, lines, pins, releasable))
                .orElse(lines);
    }

    @Override
    public SpiDevice spi(int bus, int chipSelect, int hz, int mode) {
        return new KernelSpi(bus, chipSelect, hz, mode);
    }

    @Override
    public I2cDevice i2c(int bus, int address, int hz) {
        return new KernelI2c(bus, address, hz);
    }

    @Override
    public Clock clock() {
        return Clock.system();
    }
}
