package dev.bareglass.hal.diozero.internal;

import com.diozero.util.MmapIntBuffer;
import dev.bareglass.hal.Backend;
import dev.bareglass.hal.Clock;
import dev.bareglass.hal.I2cDevice;
import dev.bareglass.hal.PinGroup;
import dev.bareglass.hal.SpiDevice;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.NullMarked;

/** The diozero backend's register path on a plain file. It lives in this package to reach that path. */
@NullMarked
public final class RegisterFile implements Backend {
    private final Backend mock = Backend.named("mock");
    private final MmapIntBuffer words;

    public RegisterFile() throws IOException {
        Path file = Files.write(Files.createTempFile("gpiomem", ""), new byte[BcmRegisters.BYTES]);
        words = new MmapIntBuffer(file.toString(), 0, BcmRegisters.BYTES, ByteOrder.LITTLE_ENDIAN);
        Files.delete(file);
    }

    public MmapIntBuffer words() {
        return words;
    }

    @Override
    public PinGroup claim(int pins, int high, int releasable) {
        return new RegisterPins(new BcmRegisters(words), mock.claim(pins, high, releasable), pins, releasable);
    }

    @Override
    public SpiDevice spi(int bus, int chipSelect, int hz, int mode) {
        return mock.spi(bus, chipSelect, hz, mode);
    }

    @Override
    public I2cDevice i2c(int bus, int address, int hz) {
        return mock.i2c(bus, address, hz);
    }

    @Override
    public Clock clock() {
        return mock.clock();
    }
}
