package dev.bareglass.hal.internal.linux;

import dev.bareglass.hal.Backend;
import dev.bareglass.hal.Clock;
import dev.bareglass.hal.I2cDevice;
import dev.bareglass.hal.SpiDevice;
import dev.bareglass.hal.internal.SystemClock;
import java.io.IOException;
import java.nio.file.Path;

/** A Pi's backend, less the calls into its library: it checks and locks device nodes, and words the faults. */
public abstract class LinuxBackend implements Backend {
    private static final int PLAYER_PRIORITY = 50;
    /** The size of spidev's buffer. */
    private static final int MOST_SPI_BYTES = 4096;

    /** An open bus device. Its methods may throw whatever the library does. */
    protected interface Node {
        void write(byte[] bytes, int from, int length) throws IOException;

        /** Only SPI can. */
        default byte[] exchange(byte[] bytes) throws IOException {
            throw new IOException("this bus only writes");
        }

        void close() throws IOException;
    }

    protected abstract Node openSpi(Path node, int bus, int chipSelect, int hz, int mode) throws IOException;

    protected abstract Node openI2c(Path node, int bus, int address) throws IOException;

    @Override
    public final SpiDevice spi(int bus, int chipSelect, int hz, int mode) {
        Path node = Path.of("/dev/spidev" + bus + "." + chipSelect);
        DeviceNodes.require(node, "spi");
        return new BusDevice(
                node, 0, node.toString(), "failed", MOST_SPI_BYTES, () -> openSpi(node, bus, chipSelect, hz, mode));
    }

    @Override
    public final I2cDevice i2c(int bus, int address, int hz) {
        Path node = Path.of("/dev/i2c-" + bus);
        DeviceNodes.require(node, "i2c");
        DeviceNodes.requireI2cRate(Path.of("/sys/bus/i2c/devices/i2c-" + bus, "of_node/clock-frequency"), hz);
        return new BusDevice(
                node,
                address,
                String.format("the I2C device at 0x%02x on bus %d", address, bus),
                "did not answer; check its wires, find its address with i2cdetect -y " + bus
                        + ", and set wiring.address",
                Integer.MAX_VALUE,
                () -> openI2c(node, bus, address));
    }

    @Override
    public final Clock clock() {
        return new SystemClock(PLAYER_PRIORITY);
    }
}
