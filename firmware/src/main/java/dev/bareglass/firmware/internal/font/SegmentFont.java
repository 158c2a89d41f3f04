package dev.bareglass.firmware.internal.font;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The characters that strokes can show. A letter with only one readable case is shown in that case. */
public enum SegmentFont {
    /**
     *
     *
     * <pre>
     *  AAA
     * F   B
     *  GGG
     * E   C
     *  DDD
     * </pre>
     */
    SEVEN("ABCDEFG", "digits, letters but K, M, V, W and X, and - _ = ° ' \" [ ]", """
            0 ABCDEF   1 BC      2 ABDEG   3 ABCDG   4 BCFG    5 ACDFG   6 ACDEFG  7 ABC     8 ABCDEFG 9 ABCDFG
            A ABCEFG   b CDEFG   C ADEF    c DEG     d BCDEG   E ADEFG   F AEFG    G ACDEF   H BCEFG   h CEFG
            I EF       i C       J BCDE    L DEF     n CEG     O ABCDEF  o CDEG    P ABEFG   q ABCFG   r EG
            S ACDFG    t DEFG    U BCDEF   u CDE     y BCDFG   Z ABDEG
            - G        _ D       = DG      ° ABFG    ' F       " BF      [ ADEF    ] ABCD
            """),
    /**
     * With 1 and 2 for G1 and G2:
     *
     * <pre>
     *  AAAAA
     * F H J K B
     *  11 22
     * E L M N C
     *  DDDDD
     * </pre>
     */
    FOURTEEN("ABCDEF12HJKLMN", "digits, letters, and - + * / \\ _ = < > ° % $ ' \" [ ]", """
            0 ABCDEFKL  1 BCK       2 ABDE12    3 ABCD2     4 BCF12     5 ACDF12    6 ACDEF12   7 ABC
            8 ABCDEF12  9 ABCDF12   A ABCEF12   B ABCD2JM   C ADEF      D ABCDJM    E ADEF1     F AEF1
            G ACDEF2    H BCEF12    I ADJM      J BCDE      K EF1KN     L DEF       M BCEFHK    N BCEFHN
            O ABCDEF    P ABEF12    Q ABCDEFN   R ABEF12N   S ACD2H     T AJM       U BCDEF     V EFKL
            W BCEFLN    X HKLN      Y HKM       Z ADKL      - 12        + 12JM      * 12HJKLMN  / KL
            \\ HN        _ D         = D12       < KN        > HL        ° ABF12     % CFKL      $ ACDF12JM
            ' J         " BJ        [ ADEF      ] ABCD
            """);

    @SuppressWarnings("ImmutableEnumChecker") // It is filled once and never handed out.
    private final Map<Integer, Integer> strokes = new LinkedHashMap<>();

    private final String repertoire;

    SegmentFont(String order, String repertoire, String glyphs) {
        this.repertoire = repertoire;
        strokes.put((int) ' ', 0);
        for (Matcher glyph = Pattern.compile("(\\S) (\\w+)").matcher(glyphs); glyph.find(); ) {
            strokes.put(
                    glyph.group(1).codePointAt(0),
                    glyph.group(2).chars().map(name -> 1 << order.indexOf(name)).sum());
        }
    }

    /** The strokes of a character, with A in bit 0. */
    public OptionalInt strokes(int character) {
        return IntStream.of(character, Character.toUpperCase(character), Character.toLowerCase(character))
                .filter(strokes::containsKey)
                .map(found -> Objects.requireNonNull(strokes.get(found)))
                .findFirst();
    }

    /** A pattern in words, for a message. */
    public String describe(int pattern) {
        return strokes.entrySet().stream()
                .filter(glyph -> glyph.getValue() == pattern)
                .map(glyph -> "'" + Character.toString(glyph.getKey()) + "'")
                .findFirst()
                .orElse("this pattern");
    }

    public String repertoire() {
        return repertoire;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT) + " segments";
    }
}
