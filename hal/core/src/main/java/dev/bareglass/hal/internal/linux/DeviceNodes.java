package dev.bareglass.hal.internal.linux;

import dev.bareglass.hal.HardwareException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Says why a device node cannot be used, before diozero fails on it with a bare number. */
public final class DeviceNodes {
    private DeviceNodes() {}

    static void require(Path node, KernelBus bus) {
        if (!Files.exists(node)) {
            throw new HardwareException(node + " does not exist; " + bus.howToTurnOn());
        }
        if (!Files.isWritable(node)) {
            throw denied(node, bus.kind());
        }
    }

    public static HardwareException denied(Path node, String group) {
        return new HardwareException("no permission to use " + node + "; join its group (sudo adduser $USER " + group
                + ") and log in again");
    }

    /** Drivers count on the bus's pace for their delays, so it must not be faster than they were told. */
    static void requireI2cRate(Machine machine, KernelBus bus, int hz) {
        // A bit-banged bus has no rate in the device tree.
        int actual = machine.cell(bus.property("clock-frequency")).orElse(0);
        if (actual > hz) {
            throw new HardwareException("the kernel runs this I2C bus at " + actual + " Hz, not " + hz
                    + "; set wiring.clock_hz = " + actual);
        }
    }

    /** Throws unless some GPIO chip could be a Pi's and may be used. */
    public static void requireGpio() {
        List<Path> nodes;
        try (Stream<Path> all = Files.list(Path.of("/dev"))) {
            nodes = all.filter(node -> node.toString().startsWith("/dev/gpiochip"))
                    .sorted()
                    .toList();
        } catch (IOException noDevFolder) {
            nodes = List.of();
        }
        if (nodes.isEmpty() || !Files.exists(Path.of("/proc/device-tree/model"))) {
            throw noPi(nodes.isEmpty() ? "there is no /dev/gpiochip*" : "it has no device tree");
        }
        if (nodes.stream().noneMatch(Files::isWritable)) {
            throw denied(nodes.get(0), "gpio");
        }
    }

    public static HardwareException noPi(String reason) {
        return new HardwareException(
                "no Raspberry Pi GPIO on this machine (" + reason + "); run it on a Pi, or use the mock backend");
    }

    /** The libraries unpack their native code into the temporary folder, which is blamed only if it is at fault. */
    public static HardwareException noNatives(String library, LinkageError cause) {
        String folder = System.getProperty("java.io.tmpdir");
        return new HardwareException(
                library + "'s native library did not load"
                        + (canRunFrom(Path.of(folder))
                                ? " into this Java for " + System.getProperty("os.arch") + " (" + cause
                                        + "); try the other backend, or the system's own Java"
                                : ", since " + folder
                                        + " is not writable or is mounted noexec; name another folder with"
                                        + " JAVA_OPTS=-Djava.io.tmpdir=FOLDER"),
                cause);
    }

    private static boolean canRunFrom(Path folder) {
        try {
            Path trial = Files.createTempFile(folder, "bareglass", "");
            boolean runs = trial.toFile().setExecutable(true) && Files.isExecutable(trial);
            Files.delete(trial);
            return runs;
        } catch (IOException e) {
            return false;
        }
    }

    public static HardwareException busy(int gpio, RuntimeException cause) {
        return new HardwareException(
                "GPIO " + gpio
                        + " is in use; stop the program or overlay that holds it (see gpioinfo), or wire another pin",
                cause);
    }

    public static HardwareException failed(String doing, int gpio, RuntimeException cause) {
        return new HardwareException(doing + " GPIO " + gpio + " failed: " + cause.getMessage(), cause);
    }
}
