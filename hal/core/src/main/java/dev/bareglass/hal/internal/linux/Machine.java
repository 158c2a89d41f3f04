package dev.bareglass.hal.internal.linux;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * What the kernel's files say of a machine.
 *
 * @param root the top of its file system
 */
public record Machine(Path root) {
    public static final Machine THIS = new Machine(Path.of("/"));

    /** Whether its pins are an RP1's, at the far end of a PCIe link. */
    public boolean isPi5() {
        return read("proc/device-tree/compatible").orElse("").contains("brcm,bcm2712");
    }

    /** A short file's text. The strings of a device-tree list are parted by spaces. */
    public Optional<String> read(String path) {
        try {
            return Optional.of(Files.readString(root.resolve(path), StandardCharsets.ISO_8859_1)
                    .replace('\0', ' ')
                    .strip());
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
