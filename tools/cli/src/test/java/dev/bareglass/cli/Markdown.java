package dev.bareglass.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** A page of the manual. */
record Markdown(Path file) {
    String text() {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<String> blocks(String language) {
        return found("(?s)```" + language + "\n(.*?)```");
    }

    /** The files that its links and pictures lead to. */
    List<Path> targets() {
        return found("(?:]\\(|src=\")([^)\"#:]+)[)\"#]").stream()
                .map(file::resolveSibling)
                .toList();
    }

    private List<String> found(String pattern) {
        return Pattern.compile(pattern)
                .matcher(text())
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
