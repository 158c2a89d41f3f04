package dev.bareglass.firmware.internal.port;

import dev.bareglass.hal.Clock;
import dev.bareglass.hal.PinGroup;
import dev.bareglass.hal.SpiDevice;

/** SPI mode 0 in software, on pins that its owner has claimed. */
final class BitBangSpi implements SpiDevice {
    private final PinGroup pins;
    private final Clock clock;
    private final int dataPin;
    private final int clockPin;
    private final long halfPeriodNanos;

    BitBangSpi(PinGroup pins, Clock clock, Link.BitBang link) {
        this.pins = pins;
        this.clock = clock;
        this.dataPin = 1 << link.dataGpio();
        this.clockPin = 1 << link.clockGpio();
        this.halfPeriodNanos = link.halfPeriodNanos();
    }

    @Override
    public void write(byte[] bytes) {
        for (byte value : bytes) {
            for (int bit = 7; bit >= 0; bit--) {
                pins.write(dataPin | clockPin, ((value >> bit) & 1) == 0 ? 0 : dataPin);
                clock.pause(halfPeriodNanos);
                pins.write(clockPin, clockPin);
                clock.pause(halfPeriodNanos);
            }
        }
        pins.write(clockPin, 0);
    }

    @Override
    public void close() {
        // The pins are not ours to close.
    }
}
