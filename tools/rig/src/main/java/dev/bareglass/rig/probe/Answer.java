package dev.bareglass.rig.probe;

import dev.bareglass.boards.InputException;
import dev.bareglass.boards.internal.text.TextInput;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What the user saw.
 *
 * @param dark the segments' names
 * @param everything whether the whole glass darkened alike, which names nothing
 */
public record Answer(Set<String> dark, boolean everything) {
    private static final Pattern STROKES = Pattern.compile("([1-9][0-9]?)((?:G1|G2|[A-HJ-N]){1,14})");
    private static final Pattern STROKE = Pattern.compile("G1|G2|.");

    /** Words like "1abc 2g dp1 lo_bat", or "none" or "all". */
    public static Answer parse(String text) {
        String upper = text.toUpperCase(Locale.ROOT).strip();
        if (upper.equals("NONE") || upper.equals("ALL")) {
            return new Answer(Set.of(), upper.equals("ALL"));
        }
        Set<String> dark = new TreeSet<>();
        for (String word : upper.replace("LO BAT", "LO_BAT").split("[\\s,;]+", -1)) {
            Matcher strokes = STROKES.matcher(word);
            if (strokes.matches()) {
                STROKE.matcher(strokes.group(2))
                        .results()
                        .forEach(stroke -> dark.add(strokes.group(1) + stroke.group()));
            } else if (word.matches("[A-Z%+][A-Z0-9%+/_-]{0,15}") && !word.matches("COM\\d*|NONE|ALL")) {
                dark.add(word.replace('_', ' '));
            } else {
                throw new InputException(TextInput.quoted(word)
                        + " is no segment; type names like 1abg dp2 colon, or none, all or undo");
            }
        }
        return new Answer(dark, false);
    }

    boolean isUniform() {
        return everything || dark.isEmpty();
    }

    @Override
    public String toString() {
        return everything
                ? "all"
                : dark.isEmpty()
                        ? "none"
                        : dark.stream().map(name -> name.replace(' ', '_')).collect(Collectors.joining(" "));
    }
}
