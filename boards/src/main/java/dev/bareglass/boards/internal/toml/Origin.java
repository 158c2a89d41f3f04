package dev.bareglass.boards.internal.toml;

import java.nio.file.Path;
import java.util.Optional;

/**
 * Where a key was written.
 *
 * @param place "file:line", or what its giver calls an override; it may be empty
 * @param file what a path in the value is relative to
 */
record Origin(String place, Optional<Path> file, boolean isOverride) {
    String says(String sentence) {
        return place.isEmpty() ? sentence : place + ": " + sentence;
    }

    static Origin of(Source source, int line) {
        return new Origin(source.label() + ":" + line, source.path(), false);
    }
}
