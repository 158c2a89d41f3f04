package dev.bareglass.boards.internal.text;

import dev.bareglass.boards.InputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Lines that end in LF, CR LF or CR, from a file or a live pipe, in bounded memory. */
public final class LineReader {
    private final BufferedReader in;
    private final String name;
    private final int mostCharacters;
    private boolean afterReturn;
    private long number;

    /** {@code name} is what messages call the input. */
    public LineReader(InputStream bytes, String name, int mostCharacters) throws IOException {
        this.in = TextInput.reader(bytes);
        this.name = name;
        this.mostCharacters = mostCharacters;
    }

    /** The next line, or null at the end. */
    public @Nullable String next() throws IOException {
        int character = in.read();
        if (afterReturn && character == '\n') {
            character = in.read();
        }
        if (character < 0) {
            return null;
        }
        number++;
        StringBuilder line = new StringBuilder();
        for (; character >= 0 && character != '\n' && character != '\r'; character = in.read()) {
            if (line.length() == mostCharacters) {
                throw fail("the line is longer than " + mostCharacters + " characters; is this the right input?");
            }
            line.append((char) character);
        }
        afterReturn = character == '\r';
        return line.toString();
    }

    /** The last line's place, as messages give it. */
    public String where() {
        return name + ":" + Math.max(1, number);
    }

    public InputException fail(String problem) {
        return new InputException(where() + ": " + problem);
    }
}
