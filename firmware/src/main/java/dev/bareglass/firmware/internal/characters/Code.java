package dev.bareglass.firmware.internal.characters;

import dev.bareglass.firmware.Glyph;

/** What one cell of frame memory holds. */
public sealed interface Code {
    Code SPACE = new Text(' ');

    /** The character that it is, or that comes nearest to it. */
    int character();

    /** A character, by code point, for the panel's font to draw. */
    record Text(int character) implements Code {}

    /** Dots that are given outright: a user's glyph, or part of a bar or a pattern. */
    record Drawn(Glyph glyph, int character) implements Code {}
}
