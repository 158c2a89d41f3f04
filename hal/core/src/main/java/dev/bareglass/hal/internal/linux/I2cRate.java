package dev.bareglass.hal.internal.linux;

import dev.bareglass.hal.HardwareException;
import java.util.Optional;

/**
 * The rate at which the kernel runs an I2C bus.
 *
 * @param bitBanged whether the kernel moves the pins itself, and so is at most this fast
 */
public record I2cRate(int hz, boolean bitBanged) {
    /** The kernel gives a write 1 s, and an idle Pi 4 halves its bus clock. */
    private static final int LONGEST_WRITE_MILLIS = 100;

    /** The longest transaction that no driver splits, which is a segment controller's whole memory. */
    private static final int LEAST_BYTES = 24;

    private static final int CLOCKS_A_BYTE = 9;

    /** Below this, those bytes take over a quarter of the kernel's time. */
    private static final int LEAST_HZ = 1_000;

    /** Empty if the device tree does not say. */
    public static Optional<I2cRate> of(Machine machine, KernelBus bus) {
        if (!machine.read(bus.property("compatible")).orElse("").contains("i2c-gpio")) {
            return machine.cells(bus.property("clock-frequency")).stream()
                    .findFirst()
                    .map(hz -> new I2cRate(hz, false));
        }
        // It waits this long in each half of a clock. The driver's own default is slower if it cannot read SCL.
        int micros = machine.cell(bus.property("i2c-gpio,delay-us")).orElse(0);
        int usual = machine.read(bus.property("i2c-gpio,scl-output-only")).isPresent() ? 50 : 5;
        return Optional.of(new I2cRate(500_000 / (micros > 0 ? micros : usual), true));
    }

    /** Drivers count on the bus's pace for their delays, so it must not be faster than they were told. */
    public void require(int boardHz) {
        String setting = bitBanged
                ? "give the i2c-gpio overlay i2c_gpio_delay_us=" + (500_000 + boardHz - 1) / boardHz
                : "set the bus's baudrate to " + boardHz + " in /boot/firmware/config.txt";
        if (hz > boardHz) {
            throw new HardwareException("the kernel runs this I2C bus at " + (bitBanged ? "up to " : "") + hz
                    + " Hz, not " + boardHz + "; " + setting + ", or set wiring.clock_hz = " + hz);
        }
        if (hz < LEAST_HZ) {
            throw new HardwareException(
                    "the kernel runs this I2C bus at " + hz + " Hz, at which a write could time out; " + setting);
        }
    }

    /** The longest write that stays far from the kernel's time-out. */
    public int mostBytes() {
        return Math.max(LEAST_BYTES, hz / CLOCKS_A_BYTE * LONGEST_WRITE_MILLIS / 1000);
    }
}
