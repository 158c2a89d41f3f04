package dev.bareglass.hal.diozero.internal;

import com.diozero.api.RuntimeIOException;
import com.diozero.api.SpiClockMode;
import com.diozero.internal.provider.builtin.spi.NativeSpiDevice;
import dev.bareglass.hal.HardwareException;
import dev.bareglass.hal.SpiDevice;
import java.nio.file.Path;

/** A spidev device. */
final class KernelSpi implements SpiDevice {
    /** The size of spidev's buffer. */
    private static final int MOST_BYTES = 4096;

    private final Path node;
    private final NativeSpiDevice device;
    private boolean closed;

    KernelSpi(int bus, int chipSelect, int hz, int mode) {
        node = Path.of("/dev/spidev" + bus + "." + chipSelect);
        DeviceNodes.require(node, "spi");
        device = new NativeSpiDevice(bus, chipSelect, hz, SpiClockMode.valueOf("MODE_" + mode), false);
    }

    @Override
    public void write(byte[] bytes) {
        try {
            for (int from = 0; from < bytes.length; from += MOST_BYTES) {
                device.write(bytes, from, Math.min(MOST_BYTES, bytes.length - from), 0);
            }
        } catch (RuntimeIOException e) {
            throw new HardwareException("writing to " + node + " failed: " + e.getMessage(), e);
        }
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            device.close();
        }
    }
}
