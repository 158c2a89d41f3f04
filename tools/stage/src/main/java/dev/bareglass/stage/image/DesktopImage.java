package dev.bareglass.stage.image;

import dev.bareglass.boards.InputException;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** PNG, JPEG, GIF and BMP, through Java's own readers. Only this class needs {@code java.desktop}. */
final class DesktopImage {
    /** A large image is thinned to about this many pixels each way for a dot, to spare a small Pi's memory. */
    private static final int SAMPLES_A_DOT = 8;

    private DesktopImage() {}

    static Greys read(BufferedInputStream in, int width, int height) throws IOException {
        Orientation turned = Orientation.of(in);
        try (ImageInputStream file = new MemoryCacheImageInputStream(in)) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(file);
            ImageReader reader = readers.hasNext() ? readers.next() : null;
            if (reader == null || !reader.getFormatName().matches("(?i)png|jpeg|gif|bmp")) {
                throw new InputException("is no PNG, JPEG, GIF, BMP or PBM file; save it as one of those");
            }
            try {
                reader.setInput(file, true, true);
                ImageFile.requireSize(reader.getWidth(0), reader.getHeight(0));
                int every =
                        Math.max(1, Math.max(reader.getWidth(0) / width, reader.getHeight(0) / height) / SAMPLES_A_DOT);
                ImageReadParam thinned = reader.getDefaultReadParam();
                thinned.setSourceSubsampling(every, every, 0, 0);
                return greys(reader.read(0, thinned), turned, width, height);
            } finally {
                reader.dispose();
            }
        }
    }

    private static Greys greys(BufferedImage image, Orientation turned, int width, int height) {
        int across = image.getWidth();
        int down = image.getHeight();
        Greys greys = turned.swaps() ? new Greys(down, across, width, height) : new Greys(across, down, width, height);
        for (int y = 0; y < down; y++) {
            for (int x = 0; x < across; x++) {
                int first = turned.mirrorsX() ? across - 1 - x : x;
                int second = turned.mirrorsY() ? down - 1 - y : y;
                greys.add(turned.swaps() ? second : first, turned.swaps() ? first : second, darkness(image, x, y));
            }
        }
        return greys;
    }

    /** Java takes a grey image's values for linear light, and would pale them on the way to RGB. */
    private static double darkness(BufferedImage image, int x, int y) {
        ColorModel colours = image.getColorModel();
        Raster samples = image.getRaster();
        int argb = image.getRGB(x, y);
        double light = colours.getNumColorComponents() == 1 && !(colours instanceof IndexColorModel)
                ? samples.getSample(x, y, 0) / ((1 << colours.getComponentSize(0)) - 1.0)
                : (0.299 * ((argb >> 16) & 0xFF) + 0.587 * ((argb >> 8) & 0xFF) + 0.114 * (argb & 0xFF)) / 0xFF;
        return (1 - light) * (argb >>> 24) / 0xFF;
    }
}
