package dev.bareglass.hal.internal.linux;

import dev.bareglass.hal.internal.UsualPins;
import java.nio.file.Files;
import java.util.Locale;

/** An SPI or I2C bus, as the kernel names it. {@code kind} is "spi" or "i2c". */
public record KernelBus(String kind, int number) {
    public static KernelBus spi(int number) {
        return new KernelBus("spi", number);
    }

    public static KernelBus i2c(int number) {
        return new KernelBus("i2c", number);
    }

    /** The device node, from the root. */
    public String node(int chipSelect) {
        return isSpi() ? "dev/spidev" + number + "." + chipSelect : "dev/i2c-" + number;
    }

    /** A property of its controller in the device tree, from the root. */
    String property(String name) {
        return (isSpi() ? "sys/class/spi_master/spi" : "sys/bus/i2c/devices/i2c-") + number + "/of_node/" + name;
    }

    /** What this machine needs, for the bus to have a node. */
    public String howToTurnOn(Machine machine) {
        if (!isSpi() && Files.exists(machine.root().resolve("sys/bus/i2c/devices/i2c-" + number))) {
            return "the bus is on, but has no node until you run: sudo modprobe i2c-dev";
        }
        boolean usual = number == (isSpi() ? 0 : 1);
        if (usual && Files.exists(machine.root().resolve("usr/bin/raspi-config"))) {
            return "turn " + kind.toUpperCase(Locale.ROOT) + " on with: sudo raspi-config nonint do_" + kind + " 0";
        }
        String line = usual
                ? isSpi() ? "dtparam=spi=on" : "dtparam=i2c_arm=on"
                : "dtoverlay=" + (isSpi() ? "spi" + number + "-1cs" : i2cOverlay(machine));
        return "turn " + kind.toUpperCase(Locale.ROOT) + " on with " + line
                + " in /boot/firmware/config.txt, then reboot";
    }

    /** Where this Pi has no controller of that number, the kernel bit-bangs the bus, on the pins that wiring prints. */
    private String i2cOverlay(Machine machine) {
        if (machine.isPi5() && number <= 3) {
            return "i2c" + number + "-pi5" + (number == 3 ? " (SDA is then GPIO 6, and SCL 7)" : "");
        }
        if (!machine.isPi5() && (number == 0 || (machine.hasSoc("bcm2711") && number >= 3 && number <= 6))) {
            return "i2c" + number;
        }
        int data = UsualPins.i2cData(number);
        return "i2c-gpio,bus=" + number + ",i2c_gpio_sda=" + data + ",i2c_gpio_scl=" + (data + 1)
                + ",i2c_gpio_delay_us=5";
    }

    private boolean isSpi() {
        return kind.equals("spi");
    }

    @Override
    public String toString() {
        return kind.toUpperCase(Locale.ROOT) + number;
    }
}
