package dev.bareglass.boards;

import dev.bareglass.boards.internal.read.BdfReader;
import dev.bareglass.boards.internal.text.TextInput;
import dev.bareglass.firmware.CharacterDisplay;
import dev.bareglass.firmware.Glyph;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Reads bitmap fonts in the Glyph Bitmap Distribution Format. */
public final class BdfFont {
    private BdfFont() {}

    /**
     * The font's glyphs by code point, for {@link CharacterDisplay#defineGlyphs}. They share one baseline, and the
     * margin that none of them uses is taken off. Any that is too large for a {@link Glyph} is skipped, with a warning.
     *
     * @throws InputException naming the file, line, cause and remedy
     */
    public static Map<Integer, Glyph> load(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return new BdfReader(in, file.toString()).read();
        } catch (IOException e) {
            throw new InputException(file + " cannot be read: " + TextInput.reason(e));
        }
    }
}
