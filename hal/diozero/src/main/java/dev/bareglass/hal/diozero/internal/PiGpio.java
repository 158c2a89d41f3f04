package dev.bareglass.hal.diozero.internal;

import com.diozero.internal.provider.builtin.gpio.GpioChip;
import com.diozero.internal.provider.builtin.gpio.GpioChipInfo;
import com.diozero.sbc.LocalSystemInfo;
import com.diozero.util.LibraryLoader;
import com.diozero.util.MmapIntBuffer;
import dev.bareglass.hal.internal.linux.DeviceNodes;
import dev.bareglass.hal.internal.linux.Lines;
import dev.bareglass.hal.internal.linux.Machine;
import java.nio.ByteOrder;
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
                loadNativesOfThisJava();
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
            throw DeviceNodes.denied(node);
        }

        return new PiGpio(
                new ChipLines(chip),
                switch (Family.of(
                        info.getLabel(),
                        Machine.THIS.read("proc/device-tree/compatible").orElse(""))) {
                    case BCM ->
                        map("/dev/gpiomem", BcmRegisters.BYTES)
                                .map(words ->
                                        new BcmRegisters(words, info.getLabel().endsWith("2711")));
                    case RP1 -> map("/dev/gpiomem0", Rp1Registers.BYTES).map(Rp1Registers::new);
                    case UNKNOWN -> {
                        LOG.warn("the registers of {} are not known, so pins are written one by one", info.getLabel());
                        yield Optional.empty();
                    }
                });
    }

    /**
     * diozero picks its library by the kernel's architecture, and 32-bit Raspberry Pi OS has a 64-bit kernel on the Pi
     * 4 and 5. It loads a library only once, so this choice stands.
     */
    private static void loadNativesOfThisJava() {
        LocalSystemInfo system = LocalSystemInfo.getInstance();
        if (system.isArm32()) {
            LibraryLoader.loadLibrary(
                    LibraryLoader.class, "diozero-system-utils", system.isArmv6() ? "linux-armv6" : "linux-armv7");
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
        LOG.warn(
                "{} cannot be used, so pins are written one by one, which is slower and less even; {}",
                node,
                Files.exists(Path.of(node)) ? DeviceNodes.howToGetPermission(Path.of(node)) : DeviceNodes.LOAD_GPIOMEM);
        return Optional.empty();
    }
}
