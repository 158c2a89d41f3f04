package dev.bareglass.stage.image;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** How a camera says that its JPEG must be turned: Exif's tag 0x112, from 1 to 8. The mirroring comes first. */
record Orientation(int code) {
    private static final int MOST_HEADER_BYTES = 4096;
    private static final int TAG = 0x112;
    private static final int ENTRY_BYTES = 12;

    /** Leaves the stream where it was. */
    static Orientation of(BufferedInputStream in) throws IOException {
        in.mark(MOST_HEADER_BYTES);
        byte[] start = in.readNBytes(MOST_HEADER_BYTES);
        in.reset();
        int exif = new String(start, StandardCharsets.ISO_8859_1).indexOf("Exif\0\0");
        try {
            if (exif > 0 && start[0] == (byte) 0xFF) {
                ByteBuffer tiff = ByteBuffer.wrap(start).position(exif + 6).slice();
                tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
                for (int entry = 0, table = tiff.getInt(4); entry < tiff.getShort(table); entry++) {
                    if (tiff.getShort(table + 2 + entry * ENTRY_BYTES) == TAG) {
                        return new Orientation(tiff.getShort(table + 10 + entry * ENTRY_BYTES));
                    }
                }
            }
        } catch (IndexOutOfBoundsException broken) {
            // The picture may still be whole.
        }
        return new Orientation(1);
    }

    boolean mirrorsX() {
        return code == 2 || code == 3 || code == 7 || code == 8;
    }

    boolean mirrorsY() {
        return code == 3 || code == 4 || code == 6 || code == 7;
    }

    boolean swaps() {
        return code >= 5 && code <= 8;
    }
}
