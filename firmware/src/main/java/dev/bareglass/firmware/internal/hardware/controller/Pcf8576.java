package dev.bareglass.firmware.internal.hardware.controller;

import dev.bareglass.firmware.internal.port.I2cTarget;
import dev.bareglass.hal.Backend;
import dev.bareglass.hal.Clock;
import dev.bareglass.hal.I2cDevice;
import java.io.ByteArrayOutputStream;
import java.util.BitSet;
import java.util.stream.IntStream;

/** A PCF8576, PCF85176 or PCF8562 on I2C. */
public final class Pcf8576 implements SegmentChip {

    /** {@code subaddress} is what its pins A2 to A0 are strapped to. */
    public record Setting(int outputs, int duty, int bias, int subaddress) {}

    /** Set in every command but a transaction's last. */
    private static final int MORE = 0x80;

    private static final int MODE = 0x40;
    private static final int ENABLE = 0x08;
    private static final int HALF_BIAS = 0x04;
    private static final int DEVICE = 0x60;
    private static final int NO_BLINK = 0x70;
    private static final int BANK_0 = 0x78;
    private static final long POWER_UP_NANOS = 1_000_000;

    /** A new transaction takes three bytes more. */
    private static final int MOST_BRIDGED = 3;

    private final I2cDevice device;
    private final Clock clock;
    private final Setting setting;
    private final int duty;

    /** How many columns a byte moves the pointer on. At a duty of 3, it leaves the last bit of the third out. */
    private final int step;

    public Pcf8576(Backend backend, I2cTarget target, Setting setting) {
        this.device = target.open(backend);
        this.clock = backend.clock();
        this.setting = setting;
        this.duty = setting.duty();
        this.step = (Byte.SIZE + duty - 1) / duty;
    }

    @Override
    public int outputs() {
        return setting.outputs();
    }

    @Override
    public void setUp(boolean first) {
        if (first) {
            clock.pause(POWER_UP_NANOS);
        }
        device.write(new byte[] {(byte) (MORE | mode() | (first ? 0 : ENABLE)), (byte) (MORE | BANK_0), NO_BLINK});
    }

    /** A pointer that overflows deselects the chip, so every write selects it again. */
    @Override
    public void write(int[] columns, int[] stale) {
        BitSet due = new BitSet();
        IntStream.range(0, columns.length * duty)
                .filter(bit -> isSet(stale, bit))
                .forEach(due::set);
        while (!due.isEmpty()) {
            int column = Math.min(due.nextSetBit(0) / duty, Math.max(columns.length - Byte.SIZE / duty, 0));
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            bytes.write(MORE | DEVICE | setting.subaddress());
            bytes.write(column);
            for (;
                    !due.get(column * duty, (column + (MOST_BRIDGED + 1) * step) * duty)
                            .isEmpty();
                    column += step) {
                bytes.write(byteAt(columns, column * duty));
                due.clear(column * duty, column * duty + Byte.SIZE);
            }
            device.write(bytes.toByteArray());
        }
    }

    /** Bits count down each column, and a byte fills from its high bit. */
    private int byteAt(int[] columns, int firstBit) {
        return IntStream.range(0, Byte.SIZE)
                .map(bit -> isSet(columns, firstBit + bit) ? 0x80 >> bit : 0)
                .sum();
    }

    private boolean isSet(int[] columns, int bit) {
        return bit / duty < columns.length && ((columns[bit / duty] >> (bit % duty)) & 1) != 0;
    }

    @Override
    public void enable() {
        device.write(new byte[] {(byte) (mode() | ENABLE)});
    }

    @Override
    public void ping() {
        device.write(new byte[] {NO_BLINK});
    }

    private int mode() {
        return MODE | (setting.bias() == 2 ? HALF_BIAS : 0) | duty % 4;
    }

    @Override
    public void close() {
        device.close();
    }
}
