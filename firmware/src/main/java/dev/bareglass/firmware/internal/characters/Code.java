package dev.bareglass.firmware.internal.characters;

import dev.bareglass.firmware.Glyph;

/** What one cell of frame memory holds. */
public sealed interface Code {
    Code SPACE = new Text(' ');

    static boolean isSpace(Code code) {
        return code instanceof Text text && text.character == ' ';
    }

    /** The character that it is, or that comes nearest to it. */
    int character();

    /** Whether it is a character of some text, in whatever font. */
    boolean isText();

    /** A character, by code point, for the panel's font to draw. */
    record Text(int character) implements Code {
        @Override
        public boolean isText() {
            return true;
        }
    }

    /**
     * Dots that are given outright: a user's glyph, or part of a bar or a pattern.
     *
     * @param isText whether they are only another look for the character, which any font's would do for
     */
    record Drawn(Glyph glyph, int character, boolean isText) implements Code {
        public Drawn(Glyph glyph, int character) {
            this(glyph, character, false);
        }
    }
}
