package dev.bareglass.sim;

import dev.bareglass.hal.Backend;
import dev.bareglass.hal.Clock;
import dev.bareglass.hal.HardwareException;
import dev.bareglass.hal.I2cDevice;
import dev.bareglass.hal.PinGroup;
import dev.bareglass.hal.ScanOut;
import dev.bareglass.hal.SpiDevice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** A backend whose writes are counted, and fail on request. */
final class FaultyBackend implements Backend {
    private final Backend real;
    private final IntPredicate fails;
    private final List<PinGroup> groups = new ArrayList<>();
    private int writes;
    private int open;

    /** How long its pins say that a write takes. */
    long writeNanos;

    /** {@code fails} is asked with each write's number. */
    FaultyBackend(Backend real, IntPredicate fails) {
        this.real = real;
        this.fails = fails;
    }

    int writes() {
        return writes;
    }

    /** Noise on one of the claimed pins. */
    void pulse(int gpio) {
        for (int level : List.of(-1, 0)) {
            groups.get(0).write(1 << gpio, level);
            clock().pause(100_000);
        }
    }

    int stillOpen() {
        return open;
    }

    @Override
    public PinGroup claim(int pins, int high, int releasable) {
        PinGroup group = real.claim(pins, high, releasable);
        groups.add(group);
        open++;
        return new PinGroup() {
            @Override
            public void write(int mask, int levels) {
                count();
                group.write(mask, levels);
            }

            @Override
            public long writeNanos() {
                return writeNanos;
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
            public byte[] exchange(byte[] bytes) {
                count();
                return device.exchange(bytes);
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
        I2cDevice device = real.i2c(bus, address, hz);
        open++;
        return new I2cDevice() {
            /** Half of a failed transaction arrives. */
            @Override
            public void write(byte[] bytes) {
                try {
                    count();
                } catch (HardwareException e) {
                    device.write(Arrays.copyOf(bytes, bytes.length / 2));
                    throw e;
                }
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
    public ScanOut scanOut(int pins, ScanOut.Mode mode) {
        return real.scanOut(pins, mode);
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
