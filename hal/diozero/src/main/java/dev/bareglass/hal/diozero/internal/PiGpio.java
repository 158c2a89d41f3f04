package dev.bareglass.hal.diozero.internal;

import com.diozero.internal.provider.builtin.gpio.GpioChip;
import com.diozero.internal.provider.builtin.gpio.GpioChipInfo;
import com.diozero.util.MmapIntBuffer;
import dev.bareglass.hal.internal.linux.DeviceNodes;
import dev.bareglass.hal.internal.linux.Lines;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The Pi's GPIO controller, found once and kept for the life of the process: closing diozero's chip also closes
 * standard input, and unmapping the registers under a writer can crash the JVM.
 */
record PiGpio(Lines lines, Optional<Registers> registers) {
    private static final Logger LOG = LoggerFactory.getLogger(PiGpio.class);

    private static @Nullable PiGpio found;

    /** Whose registers a GPIO chip has. */
    enum Family {
        BCM,
        RP1,
        UNKNOWN;

        /** By the chip's label, since its number differs between kernels; an RP1 also by the device tree. */
        static Family of(String label, String compatible) {
            if (label.equals("pinctrl-bcm2835") || label.equals("pinctrl-bcm2711")) {
                return BCM;
            }
            return label.equals("pinctrl-rp1") && compatible.contains("brcm,bcm2712") ? RP1 : UNKNOWN;
        }
    }

    static synchronized PiGpio get() {
        if (found == null) {
            DeviceNodes.requireGpio();
            try {
                found = find();
            } catch (LinkageError e) {
                throw DeviceNodes.noNatives("diozero", e);
            }
        }
        return found;
    }

    private static PiGpio find() {
        GpioChipInfo info = GpioChip.getChips().stream()
                .filter(chip -> chip.getLabel().matches("pinctrl-(bcm|rp).*"))
                .findFirst()
                .orElseThrow(() -> DeviceNodes.noPi("no /dev/gpiochip* is a Pi's"));
        Path node = Path.of("/dev", info.getName());
        GpioChip chip = GpioChip.openChip(node.toString());
        if (chip == null) {
            throw DeviceNodes.denied(node, "gpio");
        }
        boolean allowed = Boolean.parseBoolean(System.getProperty("bareglass.registers", "true"));
        return new PiGpio(
                new ChipLines(chip),
                switch (allowed ? Family.of(info.getLabel(), compatible()) : Family.UNKNOWN) {
                    case BCM -> map("/dev/gpiomem", BcmRegisters.BYTES).map(BcmRegisters::new);
                    case RP1 -> map("/dev/gpiomem0", Rp1Registers.BYTES).map(Rp1Registers::new);
                    case UNKNOWN -> Optional.empty();
                });
    }

    private static String compatible() {
        try {
            return Files.readString(Path.of("/proc/device-tree/compatible"), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            return "";
        }
    }

    private static Optional<MmapIntBuffer> map(String node, int bytes) {
        try {
            if (Files.isWritable(Path.of(node))) {
                return Optional.of(new MmapIntBuffer(node, 0, bytes, ByteOrder.LITTLE_ENDIAN));
            }
        } catch (RuntimeException e) {
            LOG.debug("mapping failed", e);
        }
        LOG.info("{} is not available: writing pin by pin through the character device", node);
        return Optional.empty();
    }
}
