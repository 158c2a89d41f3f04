package dev.bareglass.hal.diozero.internal;

import dev.bareglass.hal.HardwareException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Says why a device node cannot be used, before diozero fails on it with a bare number. */
final class DeviceNodes {
    private DeviceNodes() {}

    /** {@code bus} is "spi" or "i2c": the name of both the boot parameter and the group. */
    static void require(Path node, String bus) {
        if (!Files.exists(node)) {
            throw new HardwareException(node + " does not exist; turn " + bus.toUpperCase(Locale.ROOT)
                    + " on with raspi-config (Interface Options), then reboot");
        }
        if (!Files.isWritable(node)) {
            throw denied(node, bus);
        }
    }

    static HardwareException denied(Path node, String group) {
        return new HardwareException("no permission to use " + node + "; join its group (sudo adduser $USER " + group
                + ") and log in again");
    }

    /** Drivers count on the bus's pace for their delays, so it must not be faster than they were told. */
    static void requireI2cRate(Path deviceTreeRate, int hz) {
        try {
            byte[] cell = Files.readAllBytes(deviceTreeRate);
            int actual = cell.length == Integer.BYTES ? ByteBuffer.wrap(cell).getInt() : 0;
            if (actual > hz) {
                throw new HardwareException("the kernel runs this I2C bus at " + actual + " Hz, not " + hz
                        + "; set wiring.clock_hz = " + actual);
            }
        } catch (IOException notStated) {
            // A bit-banged bus has no rate in the device tree.
        }
    }
}
