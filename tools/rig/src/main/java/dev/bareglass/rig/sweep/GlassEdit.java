package dev.bareglass.rig.sweep;

import dev.bareglass.boards.InputException;
import dev.bareglass.boards.internal.text.TextInput;
import dev.bareglass.boards.internal.toml.Section;
import dev.bareglass.boards.internal.toml.Source;
import dev.bareglass.boards.internal.toml.TomlFile;
import dev.bareglass.stage.io.WholeFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts measured keys into a file's [glass] table, and leaves its comments and layout as they were. */
public final class GlassEdit {
    private static final List<String> KEYS = List.of("v10", "v90", "on_ms", "off_ms");

    private final Path file;

    /** The board's glass file if it has one and does not override it, or else the board file itself. */
    public GlassEdit(Source board) {
        Section glass = TomlFile.parse(board).table("glass");
        file = glass.has("file") && KEYS.stream().noneMatch(glass::has)
                ? glass.path("file")
                : board.path()
                        .orElseThrow(() -> new InputException(
                                "a built-in board cannot be changed; copy it first, with: bareglass boards "
                                        + board.name() + " > mine.toml"));
        edited(Source.file(file).text(), Map.of());
    }

    public Path save(Map<String, Double> keys) {
        String text = edited(Source.file(file).text(), keys);
        TomlFile.parse(new Source("", file.toString(), text, Optional.of(file)));
        try {
            boolean windows =
                    Files.readString(file, StandardCharsets.ISO_8859_1).contains("\r");
            WholeFile.write(file, windows ? text.replace("\n", "\r\n") : text);
        } catch (IOException e) {
            throw new InputException(file + " cannot be read: " + TextInput.reason(e));
        }
        return file;
    }

    private String edited(String text, Map<String, Double> keys) {
        Matcher table = Pattern.compile("(?m)^[ \\t]*\\[\\s*glass\\s*].*\\n").matcher(text);
        if (!table.find()) {
            throw new InputException(file + " has no line [glass] to save under; add one");
        }
        Matcher next = Pattern.compile("(?m)^[ \\t]*\\[").matcher(text);
        int end = next.find(table.end()) ? next.start() : text.length();
        String body = text.substring(table.end(), end);
        StringBuilder added = new StringBuilder();
        for (Map.Entry<String, Double> key : keys.entrySet()) {
            Matcher old = Pattern.compile("(?m)^([ \\t]*\"?" + key.getKey() + "\"?[ \\t]*=[ \\t]*)[^\\s#]+")
                    .matcher(body);
            if (old.find()) {
                body = old.replaceFirst("$1" + Section.plain(key.getValue()));
            } else {
                added.append(key.getKey())
                        .append(" = ")
                        .append(Section.plain(key.getValue()))
                        .append('\n');
            }
        }
        return text.substring(0, table.end()) + added + body + text.substring(end);
    }
}
