package dev.bareglass.firmware.internal.characters;

import dev.bareglass.firmware.CannotShowException;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns Unicode text into one character for each cell. */
final class CellText {
    /** Several screens of the largest panel. */
    private static final int MOST_CHARACTERS = 4096;

    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}\\x{FE00}-\\x{FE0F}]");
    private static final Pattern NOT_PLAIN = Pattern.compile("[^ -~\\r\\n]");
    private static final Pattern SMALL_DIGITS = Pattern.compile("([⁰¹²³⁴-⁹⁺⁻]+)|(?<=\\d)[¼-¾⅐-⅞]");
    private static final Pattern GRAPHEME = Pattern.compile("\\X");

    /** A sign, or one that is newer than this Java, with its skin tone, its flag's other half or its joined parts. */
    private static final Pattern EMOJI = Pattern.compile("[\\p{So}\\x{1F000}-\\x{1FAFF}].+");

    static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");
    private static final Map<Integer, String> NARROW = narrowForms();

    private CellText() {}

    /**
     * The lines of a text. A line end at the very end starts no further line.
     *
     * @param canDraw whether a character has a glyph; one that has none is spelt out, if it is a compatibility form
     */
    static List<int[]> lines(String text, IntPredicate canDraw) {
        if (text.length() > MOST_CHARACTERS) {
            throw new CannotShowException(
                    "the text has " + text.length() + " characters; the most is " + MOST_CHARACTERS);
        }
        String narrow = NOT_PLAIN.matcher(text).find()
                ? GRAPHEME.matcher(numbersKept(text, canDraw))
                        .results()
                        .map(grapheme -> cells(grapheme.group(), canDraw))
                        .collect(Collectors.joining())
                : text;
        List<int[]> lines = Stream.of(LINE_END.split(narrow, -1))
                .map(line -> line.codePoints().toArray())
                .toList();
        return lines.size() > 1 && lines.get(lines.size() - 1).length == 0 ? lines.subList(0, lines.size() - 1) : lines;
    }

    /** Spelt out plainly, 10⁶ would be 106, and 1⅓ would be 11/3. */
    private static String numbersKept(String text, IntPredicate canDraw) {
        return SMALL_DIGITS
                .matcher(text)
                .replaceAll(run -> run.group().chars().allMatch(canDraw)
                        ? run.group()
                        : (run.group(1) == null ? " " : "^") + Normalizer.normalize(run.group(), Normalizer.Form.NFKC));
    }

    private static String cells(String grapheme, IntPredicate canDraw) {
        String visible = INVISIBLE.matcher(grapheme).replaceAll("");
        String whole = EMOJI.matcher(visible).matches()
                ? Character.toString(visible.codePointAt(0))
                : Normalizer.normalize(visible, Normalizer.Form.NFC);
        StringBuilder cells = new StringBuilder();
        whole.codePoints()
                .flatMap(character -> canDraw.test(character) || NARROW.containsKey(character)
                        ? IntStream.of(character)
                        : Normalizer.normalize(Character.toString(character), Normalizer.Form.NFKC)
                                .codePoints())
                .filter(character -> !isMark(character) || canDraw.test(character) || NARROW.containsKey(character))
                .forEach(character -> cells.append(NARROW.getOrDefault(character, Character.toString(character))));
        return cells.toString();
    }

    /** An accent that no letter has built in is left off. */
    private static boolean isMark(int character) {
        return Character.getType(character) == Character.NON_SPACING_MARK
                || Character.getType(character) == Character.ENCLOSING_MARK;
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
        forms.putAll(Map.of((int) '\t', " ", (int) '゛', "ﾞ", (int) '゜', "ﾟ"));
        return forms;
    }
}
