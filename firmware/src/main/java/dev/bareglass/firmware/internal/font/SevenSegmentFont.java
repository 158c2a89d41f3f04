package dev.bareglass.firmware.internal.font;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The characters that seven strokes can show. A letter with only one readable case is shown in that case.
 *
 * <pre>
 *  AAA
 * F   B
 *  GGG
 * E   C
 *  DDD
 * </pre>
 */
public final class SevenSegmentFont {
    private static final String GLYPHS = """
            0 ABCDEF   1 BC      2 ABDEG   3 ABCDG   4 BCFG    5 ACDFG   6 ACDEFG  7 ABC     8 ABCDEFG 9 ABCDFG
            A ABCEFG   b CDEFG   C ADEF    c DEG     d BCDEG   E ADEFG   F AEFG    G ACDEF   H BCEFG   h CEFG
            I EF       i C       J BCDE    L DEF     n CEG     O ABCDEF  o CDEG    P ABEFG   q ABCFG   r EG
            S ACDFG    t DEFG    U BCDEF   u CDE     y BCDFG   Z ABDEG
            - G        _ D       = DG      ° ABFG    ' F       " BF      [ ADEF    ] ABCD
            """;

    private static final Map<Integer, Integer> STROKES = parse();

    private SevenSegmentFont() {}

    /** The strokes of a character, with A in bit 0. */
    public static OptionalInt strokes(int character) {
        return IntStream.of(character, Character.toUpperCase(character), Character.toLowerCase(character))
                .filter(STROKES::containsKey)
                .map(found -> Objects.requireNonNull(STROKES.get(found)))
                .findFirst();
    }

    /** A pattern in words, for a message. */
    public static String describe(int strokes) {
        return STROKES.entrySet().stream()
                .filter(glyph -> glyph.getValue() == strokes)
                .map(glyph -> "'" + Character.toString(glyph.getKey()) + "'")
                .findFirst()
                .orElse("this pattern");
    }

    private static Map<Integer, Integer> parse() {
        Map<Integer, Integer> strokes = new LinkedHashMap<>();
        strokes.put((int) ' ', 0);
        for (Matcher glyph = Pattern.compile("(\\S) ([A-G]+)").matcher(GLYPHS); glyph.find(); ) {
            strokes.put(
                    glyph.group(1).codePointAt(0),
                    glyph.group(2).chars().map(name -> 1 << (name - 'A')).sum());
        }
        return strokes;
    }
}
