package dev.bareglass.firmware.internal.characters;

import dev.bareglass.firmware.CannotShowException;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns Unicode text into one character for each cell. */
final class CellText {
    /** Several screens of the largest panel. */
    private static final int MOST_CHARACTERS = 4096;

    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}\\x{FE00}-\\x{FE0F}]");
    private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");
    private static final Map<Integer, String> NARROW = narrowForms();

    private CellText() {}

    /** The lines of a text. A line end at the very end starts no further line. */
    static List<int[]> lines(String text) {
        if (text.length() > MOST_CHARACTERS) {
            throw new CannotShowException(
                    "the text has " + text.length() + " characters; the most is " + MOST_CHARACTERS);
        }
        StringBuilder narrow = new StringBuilder();
        Normalizer.normalize(INVISIBLE.matcher(text).replaceAll(""), Normalizer.Form.NFC)
                .codePoints()
                .forEach(character -> narrow.append(NARROW.getOrDefault(character, Character.toString(character))));
        List<int[]> lines = Stream.of(LINE_END.split(narrow, -1))
                .map(line -> line.codePoints().toArray())
                .toList();
        return lines.size() > 1 && lines.get(lines.size() - 1).length == 0 ? lines.subList(0, lines.size() - 1) : lines;
    }

    /** Full-width forms as the half-width ones that fonts have, in which a voicing mark takes a cell of its own. */
    private static Map<Integer, String> narrowForms() {
        Map<Integer, String> forms = new HashMap<>();
        for (char half = '｡'; half <= 'ﾟ'; half++) {
            for (String mark : List.of("", "ﾞ", "ﾟ")) {
                String full = Normalizer.normalize(half + mark, Normalizer.Form.NFKC);
                if (full.length() == 1) {
                    forms.put(full.codePointAt(0), half + mark);
                }
            }
        }
        for (char ascii = '!'; ascii <= '~'; ascii++) {
            forms.put('！' + ascii - '!', String.valueOf(ascii));
        }
        // What word processors put in place of plain characters, and the Greek mu for micro.
        String lookalikes = "\t \u00a0 \u202f \u3000 ‘'’'“\"”\"–-—-−-μµ゛ﾞ゜ﾟ";
        for (int i = 0; i < lookalikes.length(); i += 2) {
            forms.put((int) lookalikes.charAt(i), lookalikes.substring(i + 1, i + 2));
        }
        return forms;
    }
}
