package dev.bareglass.stage.image;

import dev.bareglass.boards.InputException;
import dev.bareglass.boards.description.Layout;
import dev.bareglass.boards.internal.text.TextInput;
import dev.bareglass.firmware.Bitmap;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;

/** Reads an image as a bitmap of the glass's size. Black is dark, and what is transparent is clear. */
public final class ImageFile {
    /** 16 megapixels, as a camera counts them: 4608 by 3456 is among them. */
    private static final long MOST_PIXELS = 16L << 20;

    private ImageFile() {}

    public static Bitmap read(Path file, int width, int height, boolean dither) {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, file.toString(), width, height, dither);
        } catch (IOException e) {
            throw new InputException(file + " cannot be read: " + TextInput.reason(e));
        }
    }

    /** {@code name} is what messages call it. */
    public static Bitmap read(InputStream stream, String name, int width, int height, boolean dither) {
        try {
            BufferedInputStream in = new BufferedInputStream(stream);
            Greys greys = Pbm.begins(in) ? Pbm.read(in, width, height) : DesktopImage.read(in, width, height);
            return greys.bitmap(dither);
        } catch (InputException e) {
            throw new InputException(name + " " + e.getMessage());
        } catch (IOException | RuntimeException e) {
            // Java's readers throw all kinds of things at a broken file.
            throw new InputException(name + " is damaged or cut short; save it again as a PNG");
        } catch (LinkageError e) {
            throw new InputException(name + " needs the module java.desktop, which this Java lacks; save it as a PBM");
        }
    }

    static void requireSize(long width, long height) {
        if (width < 1 || height < 1) {
            throw new InputException("has no pixels; choose another image");
        }
        if (width * height > MOST_PIXELS) {
            throw new InputException(
                    "is " + width + "x" + height + " pixels, and the most is 16 megapixels; scale it down");
        }
    }

    /** As a setting: a PBM file in Base64. */
    public static String encoded(Bitmap bitmap) {
        return Base64.getEncoder().encodeToString(Pbm.of(bitmap));
    }

    /** The file may be of any kind that is read. */
    public static Bitmap decoded(String base64, Layout.Cells glass) {
        return read(
                Base64.getMimeDecoder().wrap(new ByteArrayInputStream(base64.getBytes(StandardCharsets.UTF_8))),
                "the image, a file in Base64,",
                glass.width(),
                glass.lines(),
                false);
    }
}
