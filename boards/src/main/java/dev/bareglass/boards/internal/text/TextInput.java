package dev.bareglass.boards.internal.text;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;

/** Decodes UTF-8, UTF-16 and UTF-32, with or without a byte-order mark. */
public final class TextInput {
    /** Stands in the text for bytes that are not valid in its encoding. */
    public static final char INVALID = '\uFFFD';

    private TextInput() {}

    /** Looks at no more bytes than the first character needs, so it suits a live pipe. */
    public static BufferedReader reader(InputStream bytes) throws IOException {
        BufferedInputStream in = new BufferedInputStream(new FilterInputStream(bytes) {
            /** A named pipe's channel cannot say, and throws if asked. */
            @Override
            public int available() {
                return 0;
            }
        });
        in.mark(4);
        Charset charset = sniff(in);
        in.reset();
        BufferedReader reader = new BufferedReader(new InputStreamReader(in, charset));
        reader.mark(1);
        if (reader.read() != '\uFEFF') {
            reader.reset();
        }
        return reader;
    }

    private static Charset sniff(InputStream in) throws IOException {
        int first = in.read();
        int second = in.read();
        if (first == 0 && second == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (first == 0 || (first == 0xFE && second == 0xFF)) {
            return StandardCharsets.UTF_16BE;
        }
        if (second == 0 || (first == 0xFF && second == 0xFE)) {
            boolean wide = Arrays.equals(in.readNBytes(2), new byte[2]);
            return wide ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
        }
        return StandardCharsets.UTF_8;
    }

    /** Why a file could not be read or written, in the system's words but without its path. */
    public static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = e instanceof FileSystemException inFiles ? inFiles.getReason() : e.getMessage();
        return Objects.requireNonNullElse(reason, "input/output error").toLowerCase(Locale.ROOT);
    }

    /** Someone's text made fit for a one-line message: short, and without control characters. */
    public static String quoted(String text) {
        String shown = text.length() > 40 ? text.substring(0, 40) + "..." : text;
        return "\"" + shown.replaceAll("[\\p{Cc}\\p{Cf}]", "?") + "\"";
    }
}
