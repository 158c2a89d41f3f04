package dev.bareglass.firmware.internal.hardware.module.bus;

import dev.bareglass.firmware.internal.port.I2cTarget;
import dev.bareglass.hal.Backend;
import dev.bareglass.hal.Clock;
import dev.bareglass.hal.I2cDevice;
import java.io.ByteArrayOutputStream;
import java.util.stream.LongStream;

/** An expander of eight outputs. Changes are queued into one transaction, in which the bus's pace does the waiting. */
public final class I2cOutputs implements Outputs {

    /** The expanders. */
    public enum Chip {
        PCF8574,
        MCP23008
    }

    /** A longer wait ends the transaction instead of padding it. */
    private static final int MOST_PADDING = 8;

    private static final int IODIR = 0x00;
    private static final int IOCON = 0x05;
    private static final int OLAT = 0x0A;
    private static final int NO_INCREMENT = 0x20;

    private final I2cDevice device;
    private final Clock clock;
    private final Chip chip;
    private final PinMap pins;
    private final long byteNanos;
    private final ByteArrayOutputStream queued = new ByteArrayOutputStream();
    private int last;

    public I2cOutputs(Backend backend, Chip chip, I2cTarget target, PinMap pins) {
        this.device = target.open(backend);
        this.clock = backend.clock();
        this.chip = chip;
        this.pins = pins;
        this.byteNanos = target.byteNanos();
    }

    @Override
    public void reset(int levels) {
        queued.reset();
        if (chip == Chip.PCF8574) {
            // It wakes up with every output high, which is a read; E must fall before RW does.
            set(pins.withEnablesLow(-1, levels));
        } else {
            register(IOCON, NO_INCREMENT);
            register(OLAT, pins.withEnablesLow(last, levels));
            register(IODIR, 0);
        }
        set(levels);
    }

    private void register(int register, int value) {
        device.write(new byte[] {(byte) register, (byte) value});
    }

    @Override
    public void set(int levels) {
        if (queued.size() >= device.mostBytes()) {
            flush();
        }
        if (queued.size() == 0 && chip != Chip.PCF8574) {
            queued.write(OLAT);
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

    /** It starts from any state, since a chip that was just plugged in has E high. */
    @Override
    public void ping(int levels) {
        reset(levels);
        flush();
    }

    @Override
    public void close() {
        device.close();
    }
}
