package dev.bareglass.benchmark;

import com.diozero.devices.HD44780Lcd;
import com.diozero.devices.LcdConnection;
import com.diozero.util.SleepUtil;
import dev.bareglass.hal.Clock;
import dev.bareglass.hal.I2cDevice;
import dev.bareglass.sim.VirtualBench;
import java.time.Duration;

/** diozero's own HD44780 driver, on a common backpack on the virtual bench. */
final class DiozeroPeer implements LcdConnection {
    private final I2cDevice backpack;

    private DiozeroPeer(I2cDevice backpack) {
        this.backpack = backpack;
    }

    static HD44780Lcd open(VirtualBench bench, int hz) {
        Clock clock = bench.backend().clock();
        DiozeroPeer connection = new DiozeroPeer(bench.backend().i2c(1, 0x27, hz));
        SleepUtil.sleepOn(clock);
        // It takes the module's power-up time to be over.
        clock.pause(Duration.ofMillis(100).toNanos());
        return new HD44780Lcd(connection, 20, 4);
    }

    @Override
    public void write(byte value) {
        backpack.write(new byte[] {value});
    }

    @Override
    public boolean isDataInHighNibble() {
        return true;
    }

    @Override
    public int getRegisterSelectBit() {
        return 0;
    }

    @Override
    public int getDataReadWriteBit() {
        return 1;
    }

    @Override
    public int getEnableBit() {
        return 2;
    }

    @Override
    public int getBacklightBit() {
        return 3;
    }

    @Override
    public void close() {
        backpack.close();
    }
}
