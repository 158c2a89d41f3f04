package dev.bareglass.hal.diozero.internal;

import com.diozero.internal.provider.builtin.gpio.GpioChip;
import com.diozero.internal.provider.builtin.gpio.GpioChipInfo;
import com.diozero.util.MmapIntBuffer;
import dev.bareglass.hal.HardwareException;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The Pi's GPIO controller, found once and kept for the life of the process: closing diozero's chip also closes
 * standard input, and unmapping the registers under a writer can crash the JVM.
 */
record PiGpio(Lines lines, Optional<MmapIntBuffer> registers) {
    private static final Logger LOG = LoggerFactory.getLogger(PiGpio.class);
    private static final Path DEV = Path.of("/dev");
    private static final Set<String> BCM_LABELS = Set.of("pinctrl-bcm2835", "pinctrl-bcm2711");
    private static final String RP1_LABEL = "pinctrl-rp1";
    private static final int PAGE_BYTES = 4096;

    private static @Nullable PiGpio found;

    static synchronized PiGpio get() {
        if (found == null) {
            found = find();
        }
        return found;
    }

    private static PiGpio find() {
        List<Path> nodes = chipNodes();
        if (nodes.isEmpty()) {
            throw noPi("there is no /dev/gpiochip*");
        }
        if (nodes.stream().noneMatch(Files::isWritable)) {
            throw Files.exists(Path.of("/proc/device-tree/model"))
                    ? DeviceNodes.denied(nodes.get(0), "gpio")
                    : noPi("it has no device tree");
        }
        try {
            // By label, since the chip's number differs between models and kernels.
            for (GpioChipInfo chip : GpioChip.getChips()) {
                if (BCM_LABELS.contains(chip.getLabel())) {
                    return new PiGpio(open(chip), mapRegisters());
                }
                if (RP1_LABEL.equals(chip.getLabel())) {
                    return new PiGpio(open(chip), Optional.empty());
                }
            }
        } catch (LinkageError e) {
            throw new HardwareException(
                    "diozero's native library did not load; it needs a temporary folder that is writable and not"
                            + " mounted noexec (-Djava.io.tmpdir)",
                    e);
        }
        throw noPi("no /dev/gpiochip* is a Pi's");
    }

    private static Lines open(GpioChipInfo info) {
        Path node = DEV.resolve(info.getName());
        GpioChip chip = GpioChip.openChip(node.toString());
        if (chip == null) {
            throw DeviceNodes.denied(node, "gpio");
        }
        return new ChipLines(chip);
    }

    private static Optional<MmapIntBuffer> mapRegisters() {
        Path node = DEV.resolve("gpiomem");
        if (!Files.isWritable(node)) {
            LOG.info("{} is not available: writing pin by pin through the character device", node);
            return Optional.empty();
        }
        try {
            return Optional.of(new MmapIntBuffer(node.toString(), 0, PAGE_BYTES, ByteOrder.LITTLE_ENDIAN));
        } catch (RuntimeException e) {
            LOG.warn("{} could not be mapped: writing pin by pin through the character device", node);
            return Optional.empty();
        }
    }

    private static List<Path> chipNodes() {
        try (Stream<Path> nodes = Files.list(DEV)) {
            return nodes.filter(node -> node.toString().startsWith("/dev/gpiochip"))
                    .sorted()
                    .toList();
        } catch (IOException noDevFolder) {
            return List.of();
        }
    }

    private static HardwareException noPi(String reason) {
        return new HardwareException(
                "no Raspberry Pi GPIO on this machine (" + reason + "); run it on a Pi, or use the mock backend");
    }
}
