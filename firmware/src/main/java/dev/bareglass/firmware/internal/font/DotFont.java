package dev.bareglass.firmware.internal.font;

import dev.bareglass.firmware.Glyph;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The built-in dot fonts, which are text art among the resources. */
public final class DotFont {
    private static final Map<String, DotFont> LOADED = new ConcurrentHashMap<>();

    private final Map<Integer, Glyph> glyphs = new HashMap<>();

    private DotFont(String name, int height) {
        List<String[]> lines = read(name)
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("//"))
                .map(line -> line.split(" ", -1))
                .map(words -> Stream.of(words).filter(word -> !word.isEmpty()).toArray(String[]::new))
                .toList();
        for (int band = 0; band < lines.size(); band += height + 1) {
            String[] characters = lines.get(band);
            for (int place = 0; place < characters.length; place++) {
                String[] art = new String[height];
                for (int y = 0; y < height; y++) {
                    art[y] = lines.get(band + 1 + y)[place];
                }
                String character = characters[place];
                glyphs.put(
                        character.startsWith("U+")
                                ? Integer.parseInt(character.substring(2), 16)
                                : character.codePointAt(0),
                        Glyph.of(art));
            }
        }
    }

    /** The font for cells that are 5 or 7 dots wide. */
    public static DotFont forWidth(int width) {
        int height = width == 5 ? 7 : 9;
        return LOADED.computeIfAbsent(width + "x" + height, name -> new DotFont(name, height));
    }

    public Optional<Glyph> glyph(int character) {
        return Optional.ofNullable(glyphs.get(character))
                .or(() -> Optional.ofNullable(glyphs.get(Likeness.twin(character))));
    }

    /** What shows where there is no glyph. It leaves the cursor's line alone, or it would pass for an underlined П. */
    public Glyph box() {
        Glyph space = glyph(' ').orElseThrow();
        String[] art = new String[space.height()];
        Arrays.fill(art, "#" + ".".repeat(space.width() - 2) + "#");
        art[0] = "#".repeat(space.width());
        art[art.length - 1] = art[0];
        return Glyph.of(art);
    }

    private static String read(String name) {
        try (InputStream in = Objects.requireNonNull(
                DotFont.class.getResourceAsStream("/dev/bareglass/dot-fonts/" + name + ".txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
