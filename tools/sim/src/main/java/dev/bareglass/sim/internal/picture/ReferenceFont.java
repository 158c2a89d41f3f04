package dev.bareglass.sim.internal.picture;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The text art of the built-in dot fonts, read by a parser of the bench's own. It serves only to put names to dots:
 * what the dots are comes from the pins.
 */
public final class ReferenceFont {
    private static final Map<Integer, ReferenceFont> BY_WIDTH = new ConcurrentHashMap<>();

    private final Map<Integer, List<String>> artByCharacter = new LinkedHashMap<>();
    private final Map<List<String>, Integer> characterByArt = new HashMap<>();

    private ReferenceFont(int width) {
        String name = width == 5 ? "5x7" : "7x9";
        // The folder is the firmware's. Its name is no package's, so that another module may read it.
        try (InputStream in = Objects.requireNonNull(
                ReferenceFont.class.getClassLoader().getResourceAsStream("dev/bareglass/dot-fonts/" + name + ".txt"))) {
            for (String band : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n\n", -1)) {
                if (!band.startsWith("//")) {
                    add(band.lines().toList(), width);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static ReferenceFont forWidth(int width) {
        return BY_WIDTH.computeIfAbsent(width, ReferenceFont::new);
    }

    private void add(List<String> band, int width) {
        int left = 0;
        for (Matcher name = Pattern.compile("\\S+").matcher(band.get(0)); name.find(); left += width + 1) {
            int from = left;
            int character = name.group().equals("U+0020") ? ' ' : name.group().codePointAt(0);
            List<String> art = band.stream()
                    .skip(1)
                    .map(line -> line.substring(from, from + width))
                    .toList();
            artByCharacter.put(character, art);
            characterByArt.put(art, character);
        }
    }

    public Optional<List<String>> art(int character) {
        return Optional.ofNullable(artByCharacter.get(character));
    }

    /** An eighth line under a seven-line character is the cursor's, and does not count. */
    public Optional<Integer> character(List<String> art) {
        return Optional.ofNullable(characterByArt.get(art.size() == 8 ? art.subList(0, 7) : art));
    }
}
