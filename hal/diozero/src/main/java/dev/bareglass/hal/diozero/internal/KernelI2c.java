package dev.bareglass.hal.diozero.internal;

import com.diozero.api.I2CConstants;
import com.diozero.api.RuntimeIOException;
import com.diozero.internal.provider.builtin.i2c.NativeI2CDeviceSMBus;
import dev.bareglass.hal.HardwareException;
import dev.bareglass.hal.I2cDevice;
import java.nio.file.Path;

/** A device behind i2c-dev. */
final class KernelI2c implements I2cDevice {
    private final int bus;
    private final String name;
    private final NativeI2CDeviceSMBus device;

    KernelI2c(int bus, int address, int hz) {
        this.bus = bus;
        name = String.format("the I2C device at 0x%02x on bus %d", address, bus);
        DeviceNodes.require(Path.of("/dev/i2c-" + bus), "i2c");
        DeviceNodes.requireI2cRate(Path.of("/sys/bus/i2c/devices/i2c-" + bus, "of_node/clock-frequency"), hz);
        // This counts tries. A second would replay a transaction of which half has arrived.
        System.setProperty("diozero.i2c.retryCount", "1");
        try {
            device = new NativeI2CDeviceSMBus(null, name, bus, address, I2CConstants.AddressSize.SIZE_7, false);
        } catch (RuntimeIOException e) {
            throw new HardwareException(name + " cannot be opened: " + e.getMessage(), e);
        }
    }

    @Override
    public void write(byte[] bytes) {
        try {
            device.writeBytes(bytes);
        } catch (RuntimeIOException e) {
            throw new HardwareException(
                    name + " did not answer; check its wires, find its address with i2cdetect -y " + bus
                            + ", and set wiring.address",
                    e);
        }
    }

    @Override
    public void close() {
        device.closeDevice();
    }
}
