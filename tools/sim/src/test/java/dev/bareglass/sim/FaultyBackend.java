package dev.bareglass.sim;

import dev.bareglass.hal.Backend;
import dev.bareglass.hal.Clock;
import dev.bareglass.hal.HardwareException;
import dev.bareglass.hal.I2cDevice;
import dev.bareglass.hal.PinGroup;
import dev.bareglass.hal.SpiDevice;
import java.util.function.IntPredicate;

/** A backend whose writes are counted, and fail on request. */
final class FaultyBackend implements Backend {
    private final Backend real;
    private final IntPredicate fails;
    private int writes;
    private int open;

    /** {@code fails} is asked with each write's number. */
    FaultyBackend(Backend real, IntPredicate fails) {
        this.real = real;
        this.fails = fails;
    }

    int writes() {
        return writes;
    }

    int stillOpen() {
        return open;
    }

    @Override
    public PinGroup claim(int pins, int high, int releasable) {
        PinGroup group = real.claim(pins, high, releasable);
        open++;
        return new PinGroup() {
            @Override
            public void write(int mask, int levels) {
                count();
                group.write(mask, levels);
            }

            @Override
            public void release(int mask) {
                count();
                group.release(mask);
            }

            @Override
            public void close() {
                open--;
                group.close();
            }
        };
    }

    @Override
    public SpiDevice spi(int bus, int chipSelect, int hz, int mode) {
        SpiDevice device = real.spi(bus, chipSelect, hz, mode);
        open++;
        return new SpiDevice() {
            @Override
            public void write(byte[] bytes) {
                count();
                device.write(bytes);
            }

            @Override
            public void close() {
                open--;
                device.close();
            }
        };
    }

    @Override
    public I2cDevice i2c(int bus, int address, int hz) {
        return real.i2c(bus, address, hz);
    }

    @Override
    public Clock clock() {
        return real.clock();
    }

    private void count() {
        if (fails.test(writes++)) {
            throw new HardwareException("injected fault");
        }
    }
}
