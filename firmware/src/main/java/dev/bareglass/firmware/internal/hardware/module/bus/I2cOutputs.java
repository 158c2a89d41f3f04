package dev.bareglass.firmware.internal.hardware.module.bus;

import dev.bareglass.hal.Backend;
import dev.bareglass.hal.Clock;
import dev.bareglass.hal.I2cDevice;
import java.io.ByteArrayOutputStream;
import java.util.stream.LongStream;

/** An I2C expander. Changes are queued into one transaction, in which the bus's own pace does the waiting. */
public final class I2cOutputs implements Outputs {
    /** The expanders. */
    public enum Chip {
        PCF8574,
        MCP23008,
        MCP23017_A,
        MCP23017_B
    }

    /** A longer wait ends the transaction instead of padding it. */
    private static final int MOST_PADDING = 8;

    private static final int IODIR = 0x00;
    private static final int IOCON = 0x05;
    private static final int OLAT = 0x0A;
    private static final int NO_INCREMENT = 0x20;
    private static final int SEPARATE_BANKS = 0x80;
    /** Where an MCP23017 has IOCON until its banks are separated. */
    private static final int IOCON_PAIRED = 0x0A;

    private final I2cDevice device;
    private final Clock clock;
    private final Chip chip;
    private final int bank;
    private final long byteNanos;
    private final ByteArrayOutputStream queued = new ByteArrayOutputStream();
    private int last;

    public I2cOutputs(Backend backend, Chip chip, int bus, int address, int hz) {
        this.device = backend.i2c(bus, address, hz);
        this.clock = backend.clock();
        this.chip = chip;
        this.bank = chip == Chip.MCP23017_B ? 0x10 : 0;
        this.byteNanos = 9_000_000_000L / hz;
    }

    @Override
    public void reset(int levels, int enables) {
        queued.reset();
        if (chip == Chip.PCF8574) {
            // It wakes up with every output high, which is a read; E must fall before RW does.
            set(~enables);
        } else {
            if (chip == Chip.MCP23008) {
                register(IOCON, NO_INCREMENT);
            } else {
                // The first write pairs the banks if they were separate, and is harmless if not.
                register(IOCON, 0);
                register(IOCON_PAIRED, SEPARATE_BANKS | NO_INCREMENT);
            }
            register(bank + OLAT, last & ~enables);
            register(bank + IODIR, 0);
        }
        set(levels);
    }

    private void register(int register, int value) {
        device.write(new byte[] {(byte) register, (byte) value});
    }

    @Override
    public void set(int levels) {
        if (queued.size() == 0 && chip != Chip.PCF8574) {
            queued.write(bank + OLAT);
        }
        queued.write(levels);
        last = levels;
    }

    @Override
    public long changeNanos() {
        return byteNanos;
    }

    @Override
    public void hold(long nanos) {
        long padding = (nanos - 1) / byteNanos;
        if (padding > MOST_PADDING) {
            flush();
            clock.pause(nanos);
        } else {
            LongStream.range(0, padding).forEach(i -> set(last));
        }
    }

    @Override
    public void flush() {
        byte[] bytes = queued.toByteArray();
        queued.reset();
        if (bytes.length > 0) {
            device.write(bytes);
        }
    }

    @Override
    public void close() {
        device.close();
    }
}
