package dev.bareglass.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.within;

import dev.bareglass.firmware.Bitmap;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Images and plots on dot-matrix glass of 80x16 dots. Java's own writers make the files. */
class ImageCommandsTest {
    private static final Bitmap BLOCKS = Bitmap.of(80, 16, (x, y) -> (x / 8 + y / 8) % 3 == 0);
    private static final int BLACK = 0xFF00_0000;
    private static final int WHITE = 0xFFFF_FFFF;

    @TempDir
    Path folder;

    private Path image(String format, int type, int width, int height, IntBinaryOperator argb) throws IOException {
        BufferedImage image = new BufferedImage(width, height, type);
        IntStream.range(0, width * height)
                .forEach(dot -> image.setRGB(dot % width, dot / width, argb.applyAsInt(dot % width, dot / width)));
        Path file = folder.resolve("image." + format);
        assertThat(ImageIO.write(image, format, file.toFile())).isTrue();
        return file;
    }

    private Path blocks(String format, int scale) throws IOException {
        return image(
                format,
                BufferedImage.TYPE_INT_RGB,
                80 * scale,
                16 * scale,
                (x, y) -> BLOCKS.isDark(x / scale, y / scale) ? BLACK : WHITE);
    }

    private static Outcome show(Path file, String... more) {
        return Outcome.of(Stream.concat(
                        Stream.of(
                                "show", "--board", "dots-16x2", "--json", "--for", "400ms", "--image", file.toString()),
                        Stream.of(more))
                .toArray(String[]::new));
    }

    private static void assertShows(Outcome run, Bitmap wanted) {
        assertThat(String.join("\n", run.strings("dots"))).isEqualTo(wanted.toString());
    }

    @ParameterizedTest
    @CsvSource({"png, 1", "jpeg, 1", "gif, 1", "bmp, 1", "png, 20"})
    void eachFormatIsShownDotForDotOrFitted(String format, int scale) throws IOException {
        assertShows(show(blocks(format, scale)), BLOCKS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"P1\n2 1\n1 0\n", "\u00ef\u00bb\u00bfP1\r\n# made by hand\r\n2\t1\r\n10", "P4 2 1\n\u0080"})
    void aSmallPbmIsEnlargedIntoTheMiddle(String bytes) throws IOException {
        assertShows(
                show(Files.writeString(folder.resolve("a.pbm"), bytes, StandardCharsets.ISO_8859_1)),
                Bitmap.of(80, 16, (x, y) -> x >= 24 && x < 40));
    }

    @Test
    void transparencyIsClearAndAGreyIsDitheredToItsShare() throws IOException {
        assertShows(
                show(image("png", BufferedImage.TYPE_INT_ARGB, 80, 16, (x, y) -> BLOCKS.isDark(x, y) ? BLACK : 0)),
                BLOCKS);

        BufferedImage grey = new BufferedImage(80, 16, BufferedImage.TYPE_BYTE_GRAY);
        grey.getRaster()
                .setSamples(
                        0,
                        0,
                        80,
                        16,
                        0,
                        IntStream.generate(() -> 64).limit(80 * 16).toArray());
        Path file = folder.resolve("grey.png");
        ImageIO.write(grey, "png", file.toFile());
        assertShows(show(file), Bitmap.of(80, 16, (x, y) -> true));
        assertThat(String.join("", show(file, "--dither").strings("dots"))
                                .replace(".", "")
                                .length()
                        / 1280.0)
                .isCloseTo(0.75, within(0.03));
    }

    /** Exif's 6 says that the stored top row is the picture's right edge. */
    @Test
    void aPhotographIsTurnedAsItsCameraSays() throws IOException {
        byte[] jpeg = Files.readAllBytes(
                image("jpeg", BufferedImage.TYPE_INT_RGB, 16, 80, (x, y) -> BLOCKS.isDark(79 - y, x) ? BLACK : WHITE));
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.write(jpeg, 0, 20);
        file.writeBytes(HexFormat.of()
                .parseHex("ffe10022457869660000" + "4d4d002a00000008" + "0001011200030000000100060000" + "00000000"));
        file.write(jpeg, 20, jpeg.length - 20);

        assertShows(show(Files.write(folder.resolve("photo.jpg"), file.toByteArray())), BLOCKS);
    }

    @Test
    void whatIsTooLargeIsRefusedFromItsHeaderAndWhatIsBrokenIsNamed() throws IOException {
        byte[] png = Files.readAllBytes(blocks("png", 1));
        byte[] huge = ByteBuffer.wrap(Arrays.copyOf(png, 33))
                .putInt(16, 5000)
                .putInt(20, 4000)
                .array();
        Map.of(
                        huge,
                        "is 5000x4000 pixels, and the most is 16 megapixels",
                        "P4 9999 9999\n".getBytes(StandardCharsets.UTF_8),
                        "is 9999x9999 pixels",
                        Arrays.copyOf(png, 60),
                        "is damaged or cut short",
                        "P1 2 2 1 0".getBytes(StandardCharsets.UTF_8),
                        "is damaged or cut short",
                        "\uFEFFP1 1 1 1".getBytes(StandardCharsets.UTF_16LE),
                        "is UTF-16 text",
                        new byte[0],
                        "is no PNG, JPEG, GIF, BMP or PBM")
                .forEach((bytes, words) -> {
                    assertThatCode(() -> Files.write(folder.resolve("bad"), bytes))
                            .doesNotThrowAnyException();
                    Outcome refused = show(folder.resolve("bad"));
                    assertThat(refused.err().lines()).singleElement().asString().contains("bad " + words);
                    assertThat(refused.status()).isEqualTo(2);
                });
    }

    @Test
    void theServiceTakesAnImageFromSendOrAsAFile() throws Exception {
        try (Served served = new Served("--board", "dots-16x2")) {
            assertShows(served.send("--image", blocks("bmp", 10).toString()), BLOCKS);
            assertThat(served.send("Hi").text().strip()).isEqualTo("Hi");
            served.send("--clear");

            HttpURLConnection post = (HttpURLConnection)
                    URI.create("http://" + served.http + "/api/image").toURL().openConnection();
            post.setDoOutput(true);
            Files.copy(folder.resolve("image.bmp"), post.getOutputStream());
            assertThat(post.getResponseCode()).isEqualTo(200);
            assertShows(served.pipe("", "-"), BLOCKS);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"dots-16x2", "hd44780-16x2"})
    void plotDrawsADarkDotForEachSample(String board) {
        String ramp = IntStream.range(0, 16).mapToObj(value -> value + "\n").collect(Collectors.joining());

        assertShows(
                Outcome.withInput(ramp.getBytes(StandardCharsets.UTF_8), "plot", "-", "--board", board, "--json"),
                Bitmap.blank(80, 16).withLine(0, 15, 15, 0));
    }
}
