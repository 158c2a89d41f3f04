package dev.bareglass.hal.mock;

import dev.bareglass.hal.Clock;
import dev.bareglass.hal.I2cDevice;

/** An I2C controller that plays its bits on GPIO 2 and 3, to a device that acknowledges every byte. */
final class MockI2c implements I2cDevice {
    private static final int SDA = 1 << 2;
    private static final int SCL = 1 << 3;

    private final Header.Claim claim;
    private final Clock clock;
    private final int address;
    private final long quarterNanos;
    private long time;

    MockI2c(Header header, Clock clock, int address, int hz) {
        this.claim = header.claim(SDA | SCL);
        this.clock = clock;
        this.address = address;
        this.quarterNanos = 250_000_000L / hz;
        claim.drive(clock.nanos(), SDA | SCL, SDA | SCL);
    }

    @Override
    public void write(byte[] bytes) {
        time = clock.nanos();
        after(2, SDA, false);
        after(2, SCL, false);
        send(address << 1);
        for (byte value : bytes) {
            send(value);
        }
        after(1, SDA, false);
        after(1, SCL, true);
        after(2, SDA, true);
        clock.pause(time - clock.nanos());
    }

    private void send(int value) {
        int withAcknowledge = value << 1;
        for (int bit = 8; bit >= 0; bit--) {
            after(1, SDA, ((withAcknowledge >> bit) & 1) != 0);
            after(1, SCL, true);
            after(2, SCL, false);
        }
    }

    private void after(int quarters, int pin, boolean high) {
        time += quarters * quarterNanos;
        claim.drive(time, pin, high ? pin : 0);
    }

    @Override
    public void close() {
        claim.end();
    }
}
