package dev.bareglass.boards.internal.toml;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Parses a file into sections, checks its format number and applies overrides. */
public final class TomlFile {
    private static final int FORMAT = 1;

    private TomlFile() {}

    public static Section parse(Source source) {
        return parse(source, Map.of(), Map.of(), new Findings());
    }

    /** {@code places} has what messages call an override, by its key, unless that is {@code --set KEY=VALUE}. */
    public static Section parse(
            Source source, Map<String, String> overrides, Map<String, String> places, Findings findings) {
        Section file = PlainToml.read(source, findings).orElseGet(() -> FullToml.read(source, findings));
        overrides.forEach((key, value) -> override(
                file,
                key,
                value,
                new Origin(places.getOrDefault(key, "--set " + key + "=" + value), Optional.empty(), true),
                findings));
        requireFormat(file);
        return file;
    }

    private static void requireFormat(Section file) {
        if (!file.has("format")) {
            throw file.fail("format", "the format is not stated; begin the file with: format = " + FORMAT);
        }
        int format = file.integer("format", 1, Integer.MAX_VALUE);
        if (format > FORMAT) {
            throw file.fail(
                    "format",
                    "format " + format + " is newer than this Bareglass, which reads format " + FORMAT
                            + "; upgrade Bareglass");
        }
    }

    private static void override(Section file, String path, String text, Origin origin, Findings findings) {
        List<String> keys = List.of(path.strip().split("\\.", -1));
        Section section = file;
        for (String key : keys.subList(0, keys.size() - 1)) {
            section = section.tableOrNew(key, origin);
        }
        boolean ofGlass = keys.size() == 3 && keys.get(0).equals("glass");
        String last = keys.get(keys.size() - 1);
        String key = ofGlass ? section.spelling(last) : last;
        if (text.isBlank()) {
            section.remove(key, origin, ofGlass && section.isPatch());
            return;
        }
        section.put(
                key, FullToml.value(text, section.pathOf(key), origin, findings).orElse(text.strip()), origin);
    }
}
