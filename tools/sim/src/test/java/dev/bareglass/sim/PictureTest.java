package dev.bareglass.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class PictureTest {
    @Test
    void drawsInBlocks() {
        assertThat(Setups.showing("static-gpio", "1.2").drawing().lines().map(line -> line.substring(28)))
                .containsExactly(
                        "────────────────────────╮",
                        "             ▄▄▄▄▄▄▄    │",
                        "        █           █   │",
                        "        █           █   │",
                        "        ▀    ▄▄▄▄▄▄▄▀   │",
                        "        █   █           │",
                        "        █   █           │",
                        "        ▀ ▄ ▀▄▄▄▄▄▄▄    │",
                        "                        │",
                        "────────────────────────╯");
    }

    @Test
    void thePngHasInkWhereTheGlassIsDark() throws IOException {
        List<Integer> one = inkColumns("1   ");
        List<Integer> two = inkColumns("1  1");

        assertThat(inkColumns("")).isEmpty();
        assertThat(one).isNotEmpty().allMatch(percent -> percent < 25);
        assertThat(two).filteredOn(percent -> percent > 75).hasSize(two.size() - one.size());
        assertThat((double) two.size() / one.size()).isCloseTo(2, within(0.01));
    }

    /** For each nearly black pixel, how far across the picture it is, in per cent. */
    private static List<Integer> inkColumns(String text) throws IOException {
        BufferedImage image = ImageIO.read(
                new ByteArrayInputStream(Setups.showing("static-595", text).png()));
        return IntStream.range(0, image.getWidth() * image.getHeight())
                .filter(i -> {
                    int argb = image.getRGB(i % image.getWidth(), i / image.getWidth());
                    return argb >>> 24 == 0xFF && (argb >> 8 & 0xFF) < 0x40;
                })
                .mapToObj(i -> 100 * (i % image.getWidth()) / image.getWidth())
                .toList();
    }
}
