package dev.bareglass.firmware.internal.characters;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Takes out what programs send to a terminal beside their text, by the syntax of ECMA-48. */
public final class Escapes {
    /** Erasing the display, whole or from the home position, and the full reset. */
    private static final Pattern CLEAR = Pattern.compile("(?:\\e\\[|\\x9b)[23]J|\\e\\[(?:[01]?;?[01]?)H\\e\\[0?J|\\ec");

    private static final Pattern ANY = Pattern.compile(String.join(
            "|",
            "(?:\\e\\[|\\x9b)[0-?]*+[ -/]*+[@-~]?", // Colours and the cursor.
            "\\e[]PX^_][^\\a\\e]*+(?:\\a|\\e\\\\)?", // Titles and links.
            "\\e[ -/]*+[0-~]?", // Character sets and modes.
            "[\\a\\x0e\\x0f]")); // The bell, and the shifts that some terminals' sgr0 has.

    /** Going back to the first column, as progress bars do, writes over the line. */
    private static final Pattern OVERWRITTEN = Pattern.compile("(?m)(^|\\f)[^\\f\\r\\n]*\\e\\[[01]?G");

    /** A character with its accents. */
    private static final Pattern SIGN = Pattern.compile("\\X");

    private Escapes() {}

    /** Clearing the screen becomes a form feed. */
    public static String dropped(String line) {
        return line.chars().noneMatch(Character::isISOControl)
                ? line
                : backspaced(ANY.matcher(OVERWRITTEN
                                .matcher(CLEAR.matcher(line).replaceAll("\f"))
                                .replaceAll("$1"))
                        .replaceAll(""));
    }

    /** What a terminal would be left with: only that which follows the last clearing. */
    public static String plain(String text) {
        String kept = dropped(text);
        return kept.substring(kept.lastIndexOf('\f') + 1);
    }

    /** A backspace takes back one character of its own line, with any accents. */
    private static String backspaced(String text) {
        Deque<String> kept = new ArrayDeque<>();
        SIGN.matcher(text).results().map(MatchResult::group).forEach(sign -> {
            if (!sign.equals("\b")) {
                kept.addLast(sign);
            } else if (!kept.isEmpty() && !kept.getLast().matches("\\R")) {
                kept.removeLast();
            }
        });
        return String.join("", kept);
    }
}
