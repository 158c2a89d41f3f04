package dev.bareglass.stage.image;

import dev.bareglass.boards.InputException;
import dev.bareglass.firmware.Bitmap;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** Netpbm's bitmaps, in which 1 is black: P1 as digits, and P4 as bits with each line padded to a byte. */
final class Pbm {
    private static final int MOST_DIGITS = 9;

    private Pbm() {}

    /** A P1 file is text, so an editor may have put UTF-8's mark before it. That is skipped. */
    static boolean begins(BufferedInputStream in) throws IOException {
        in.mark(6);
        String start = new String(in.readNBytes(6), StandardCharsets.UTF_8);
        in.reset();
        if (start.matches("(?s)\uFFFD{2}\0?P\0.*")) {
            throw new InputException("is UTF-16 text; save it as ASCII");
        }
        in.skipNBytes(start.startsWith("\uFEFF") ? 3 : 0);
        return start.matches("(?s)\uFEFF?P[14].*");
    }

    static Greys read(InputStream in, int width, int height) throws IOException {
        boolean packed = in.readNBytes(2)[1] == '4';
        int across = number(in);
        int down = number(in);
        ImageFile.requireSize(across, down);
        Greys greys = new Greys(across, down, width, height);
        for (int y = 0; y < down; y++) {
            int bits = 0;
            for (int x = 0; x < across; x++) {
                bits = !packed ? digit(in, 2) << 7 : x % Byte.SIZE == 0 ? next(in) : bits << 1;
                greys.add(x, y, (bits >> 7) & 1);
            }
        }
        return greys;
    }

    /** Also takes the one blank that ends it. */
    private static int number(InputStream in) throws IOException {
        int number = digit(in, 10);
        for (int digits = 1, next = uncommented(in); !Character.isWhitespace(next); digits++, next = uncommented(in)) {
            if (digits == MOST_DIGITS || next < '0' || next > '9') {
                throw new IOException("no size");
            }
            number = 10 * number + next - '0';
        }
        return number;
    }

    private static int digit(InputStream in, int radix) throws IOException {
        int next = uncommented(in);
        while (Character.isWhitespace(next)) {
            next = uncommented(in);
        }
        return Integer.parseInt(Character.toString(next), radix);
    }

    private static int uncommented(InputStream in) throws IOException {
        int next = next(in);
        for (boolean inComment = next == '#'; inComment; inComment = next != '\n' && next != '\r') {
            next = next(in);
        }
        return next;
    }

    private static int next(InputStream in) throws IOException {
        int next = in.read();
        if (next < 0) {
            throw new EOFException();
        }
        return next;
    }

    static byte[] of(Bitmap bitmap) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(("P4\n" + bitmap.width() + " " + bitmap.height() + "\n").getBytes(StandardCharsets.US_ASCII));
        for (int y = 0; y < bitmap.height(); y++) {
            for (int left = 0; left < bitmap.width(); left += Byte.SIZE) {
                int bits = 0;
                for (int x = left; x < left + Byte.SIZE; x++) {
                    bits = bits << 1 | (bitmap.isDark(x, y) ? 1 : 0);
                }
                file.write(bits);
            }
        }
        return file.toByteArray();
    }
}
