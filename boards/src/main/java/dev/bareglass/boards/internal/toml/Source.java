package dev.bareglass.boards.internal.toml;

import dev.bareglass.boards.InputException;
import dev.bareglass.boards.internal.text.LineReader;
import dev.bareglass.boards.internal.text.Spelling;
import dev.bareglass.boards.internal.text.TextInput;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The text of a board or glass file.
 *
 * @param name without folder and ending
 * @param label what messages call it
 * @param path where it is, if it is a file
 */
public record Source(String name, String label, String text, Optional<Path> path, boolean isBuiltIn) {
    /** Over twenty times the largest real file. */
    private static final int MOST_CHARACTERS = 128 * 1024;

    public Source(String name, String label, String text, Optional<Path> path) {
        this(name, label, text, path, false);
    }

    /** A built-in board, or else a file. */
    public static Source board(String nameOrFile) {
        return Catalogue.BOARDS.find(nameOrFile).orElseGet(() -> {
            if (nameOrFile.matches("[\\w-]*") && !Files.isRegularFile(Path.of(nameOrFile))) {
                throw new InputException("there is no built-in board or file named " + TextInput.quoted(nameOrFile)
                        + "; " + Spelling.remedy(nameOrFile, Catalogue.BOARDS.names()));
            }
            return file(Path.of(nameOrFile));
        });
    }

    /** A file that comes with Bareglass, if there is one. */
    public static Optional<Source> resource(String folder, String name) {
        // The module looks only in our jars, where a class would search Java's own files first.
        try (InputStream in = Source.class.getModule().getResourceAsStream(folder + name + ".toml")) {
            return in == null
                    ? Optional.empty()
                    : Optional.of(new Source(
                            name,
                            name + ".toml",
                            new String(in.readAllBytes(), StandardCharsets.UTF_8),
                            Optional.empty(),
                            true));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Source file(Path file) {
        return read(file.toString(), () -> Files.newInputStream(file), Optional.of(file));
    }

    public static Source text(String label, String text) {
        return read(label, () -> new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), Optional.empty());
    }

    public static Source at(URL resource) {
        return read(resource.toString(), resource::openStream, Optional.empty());
    }

    private interface Opener {
        InputStream open() throws IOException;
    }

    private static Source read(String label, Opener opener, Optional<Path> path) {
        StringBuilder text = new StringBuilder();
        try (InputStream in = opener.open()) {
            LineReader lines = new LineReader(in, label, MOST_CHARACTERS);
            for (String line = lines.next(); line != null; line = lines.next()) {
                if (line.indexOf(TextInput.INVALID) >= 0) {
                    throw lines.fail("this is not UTF-8 text; save the file as UTF-8");
                }
                if (text.append(line).append('\n').length() > MOST_CHARACTERS) {
                    throw lines.fail("the file is over " + MOST_CHARACTERS / 1024 + " KiB; is it really a board file?");
                }
            }
        } catch (IOException e) {
            throw new InputException(label + " cannot be read: " + TextInput.reason(e));
        }
        String name = label.substring(Math.max(label.lastIndexOf('/'), label.lastIndexOf(File.separatorChar)) + 1);
        return new Source(name.replaceFirst("(?i)\\.toml$", ""), label, text.toString(), path);
    }
}
