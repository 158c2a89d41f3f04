package dev.bareglass.hal.internal.linux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bareglass.hal.HardwareException;
import dev.bareglass.hal.ScanOut;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Against plain files, laid out as the kernel's are. */
class FramebufferTest {
    private static final ScanOut.Mode MODE = new ScanOut.Mode(4_800_000, 2, 1, 2, 3);
    private static final String FB = "sys/class/graphics/fb1/";
    private static final String PANEL = "proc/device-tree/panel/";

    @TempDir
    Path root;

    @BeforeEach
    void bootAPiWithHdmiToo() throws IOException {
        write("sys/class/graphics/fb0/virtual_size", "1920,1080\n");
        write("sys/class/graphics/fbcon/rotate", "0");
        write("sys/class/vtconsole/vtcon1/name", "(M) frame buffer device\n");
        write("sys/class/vtconsole/vtcon1/bind", "1\n");
        Map<String, String> attributes = Map.of(
                "name",
                "vc4drmfb",
                "modes",
                "U:2x2p-0",
                "virtual_size",
                "2,4",
                "bits_per_pixel",
                "32",
                "stride",
                "12",
                "pan",
                "0,0");
        for (Map.Entry<String, String> attribute : attributes.entrySet()) {
            write(FB + attribute.getKey(), attribute.getValue() + "\n");
        }
        write("dev/fb1", "\0".repeat(48));
        cell("bus-format", 0x100a);
        Map<String, Integer> timing = Map.of(
                "clock-frequency",
                4_800_000,
                "hactive",
                2,
                "hsync-len",
                1,
                "vactive",
                2,
                "vfront-porch",
                1,
                "vsync-len",
                1,
                "vback-porch",
                1);
        for (Map.Entry<String, Integer> property : timing.entrySet()) {
            cell("panel-timing/" + property.getKey(), property.getValue());
        }
    }

    @Test
    void gpio4IsBit0AndTheLivePageIsNeverWritten() throws IOException {
        try (ScanOut scan = open()) {
            scan.write(new int[] {1 << 4, 1 << 27, 1 << 3, 0x50});
            assertThat(words()).containsExactly(0, 0, 0, 0, 0, 0, 1, 1 << 23, 0, 0, 5, 0);
            assertThat(root.resolve(FB + "pan")).content().startsWith("0,0");

            scan.flip();
            scan.write(new int[] {0x70, 0x70, 0x70, 0x70});

            assertThat(root.resolve(FB + "pan")).hasContent("0,2");

            assertThat(words()).containsExactly(7, 7, 0, 7, 7, 0, 1, 1 << 23, 0, 0, 5, 0);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"dev/fb1", FB + "pan"})
    void anotherProgramsDrawingOrFlippingIsSeen(String file) throws IOException {
        try (ScanOut scan = open()) {
            scan.write(new int[4]);
            scan.flip();
            assertThat(scan.isIntact()).isTrue();

            write(file, file.endsWith("pan") ? "0,0" : "\0".repeat(40) + "\1" + "\0".repeat(7));

            assertThat(scan.isIntact()).isFalse();
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                FB + "modes | U:2x3p-0 | is in the mode 2x3, and this board's frequency needs 2x2",
                FB + "bits_per_pixel | 16 | add video=DPI-1:2x2-32",
                FB + "virtual_size | 2,2 | drm_fbdev_overalloc=200",
                "proc/cmdline | quiet fbcon=map:01 | add fbcon=map:9",
                PANEL + "panel-timing/clock-frequency | AAAA | sets 3x5 pixels with blanking at 1094795585 Hz",
                PANEL + "bus-format | AAAA | not RGB888",
            })
    void aWrongSetUpIsRefusedWithItsRemedy(String file, String content, String message) throws IOException {
        write(file, content);

        assertThatThrownBy(this::open).isInstanceOf(HardwareException.class).hasMessageContaining(message);
    }

    /** The kernel cuts a framebuffer's name to 15 characters. */
    @Test
    void aPi5IsKnownByItsDriverAndNeedsItsCard() throws IOException {
        ScanOut.Mode slow = new ScanOut.Mode(150, 2, 1, 2, 3);
        FramebufferNode node = FramebufferNode.find(new Machine(root), MODE);
        assertThat(node.mayWarnOf(slow)).isFalse();

        write(FB + "name", "drm-rp1-dpidrmf");
        write(FB + "device/drm/card2/dev", "226:2");

        assertThat(List.of(node.mayWarnOf(slow), node.mayWarnOf(MODE))).containsExactly(true, false);
        assertThatThrownBy(this::open).hasMessageContainingAll("no permission", "/dev/dri/card2");
    }

    @Test
    void aSecondUserIsRefusedUntilTheFirstCloses() {
        ScanOut first = open();
        assertThatThrownBy(this::open).hasMessageContaining("/dev/fb1 is in use");
        assertThatThrownBy(FramebufferNode.find(new Machine(root), MODE)::requireFree)
                .hasMessageContaining("in use");

        first.close();
        open().close();
    }

    private ScanOut open() {
        return new Framebuffer(new Machine(root), MODE, () -> 0);
    }

    private int[] words() throws IOException {
        int[] words = new int[12];
        ByteBuffer.wrap(Files.readAllBytes(root.resolve("dev/fb1")))
                .order(ByteOrder.LITTLE_ENDIAN)
                .asIntBuffer()
                .get(words);
        return words;
    }

    private void cell(String property, int value) throws IOException {
        write(PANEL + property, new String(ByteBuffer.allocate(4).putInt(value).array(), StandardCharsets.ISO_8859_1));
    }

    private void write(String file, String content) throws IOException {
        Files.createDirectories(root.resolve(file).getParent());
        Files.writeString(root.resolve(file), content, StandardCharsets.ISO_8859_1);
    }
}
