package dev.bareglass.hal.internal.linux;

import dev.bareglass.hal.HardwareException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.stream.Stream;

/** Says why a device node cannot be used, before diozero fails on it with a bare number. */
public final class DeviceNodes {
    public static final String LOAD_GPIOMEM = "on a Raspberry Pi kernel, run: sudo modprobe raspberrypi-gpiomem";

    private DeviceNodes() {}

    static void require(Machine machine, Path node, KernelBus bus) {
        if (!Files.exists(node)) {
            throw new HardwareException(node + " does not exist; " + bus.howToTurnOn(machine));
        }
        if (!Files.isWritable(node)) {
            throw denied(node);
        }
    }

    public static HardwareException denied(Path node) {
        return new HardwareException("no permission to use " + node + "; " + howToGetPermission(node));
    }

    /** Raspberry Pi OS has a group for each kind of node, and Ubuntu gives them all to dialout. */
    public static String howToGetPermission(Path node) {
        try {
            PosixFileAttributes attributes = Files.readAttributes(node, PosixFileAttributes.class);
            String group = attributes.group().getName();
            if (attributes.permissions().contains(PosixFilePermission.GROUP_WRITE) && !group.equals("root")) {
                return "join its group (sudo adduser $USER " + group + ") and log in again";
            }
        } catch (IOException gone) {
            // Then it has no group to name.
        }
        return "only root may, so give it to a group of yours with a udev rule";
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
            throw denied(nodes.get(0));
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

    public static HardwareException failed(String doing, int gpio, RuntimeException cause) {
        return new HardwareException(doing + " GPIO " + gpio + " failed: " + cause.getMessage(), cause);
    }
}
