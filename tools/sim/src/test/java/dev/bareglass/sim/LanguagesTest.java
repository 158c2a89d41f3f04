package dev.bareglass.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bareglass.firmware.CharacterDisplay;
import dev.bareglass.firmware.Glyph;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Text in people's languages, as the glass shows it. */
class LanguagesTest {
    private static final String MODULE = "hd44780-16x2";
    private static final String A02 = MODULE + " glass.rom=A02";
    private static final String GLASS = "dots-16x2";
    private static final String GREEK = "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩΆΈΉΊΌΎΏΪΫ";
    private static final String CYRILLIC = "АБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯҐЄІЇ";

    /** Behind a letter that only its script has, each must read back as itself. */
    @ParameterizedTest
    @CsvSource({"ñ, latin", "Δλ, greek", "Ж, cyrillic"})
    void everyLetterHasAGlyphThatTellsItFromTheOthers(String lead, String script) {
        String letters =
                switch (script) {
                    case "greek" -> GREEK + GREEK.toLowerCase(Locale.ROOT) + "σΐΰ";
                    case "cyrillic" -> CYRILLIC + CYRILLIC.toLowerCase(Locale.ROOT);
                    default ->
                        IntStream.range(0xC0, 0x180)
                                .filter(Character::isLetter)
                                .filter(letter -> "Đĸ".indexOf(letter) < 0)
                                .mapToObj(Character::toString)
                                .collect(Collectors.joining());
                };
        for (int from = 0; from < letters.length(); from += 6) {
            String word = lead + letters.substring(from, Math.min(letters.length(), from + 6));
            assertThat(Setups.showing(MODULE, word).rows().get(0).strip()).isEqualTo(word);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Gdańsk Plzeň    | Gdańsk Plzeň
            Привет, мир     | Привет, мир
            ΚΑΛΗΜΕΡΑ 5MΩ    | ΚΑΛΗΜΕΡΑ 5MΩ
            21℃ 70℉ … ﬁ   | 21°C 70°F ... fi
            Viết мо́ре       | Viêt море
            a👨‍👩‍👧b🇩🇪c👍🏽1️⃣     | a?b?c?1
            m² 10⁻⁶ 1⅓      | m² 10^-6 1 1/3
            Љ Ѓ             | L Г
            """)
    void bareGlassAndModulesAgree(String text, String reads) {
        for (String setup : List.of(MODULE, A02, GLASS)) {
            // Slots hold only what the text has, so a module has no ê or Г to fall back on.
            String expected = setup.equals(MODULE) ? reads.replace('ê', 'e').replace('Г', 'G') : reads;
            assertThat(Setups.showing(setup, text).rows().get(0).strip())
                    .as(setup)
                    .isEqualTo(expected);
        }
    }

    @Test
    void slotsGoToTheLettersThatHaveNoOtherCaseToFallBackOn() {
        // Ten letters need a slot, and т and м have capitals in the ROM. Then б has its capital in a slot.
        assertThat(Setups.showing(MODULE, "т м б г д ж з и", "л п").rows())
                .map(String::strip)
                .containsExactly("T M б г д ж з и", "л п");
        assertThat(Setups.showing(MODULE, "Б б г д ж з и л", "п ш я").rows())
                .map(String::strip)
                .containsExactly("Б Б г д ж з и л", "п s a");
    }

    @Test
    void noLetterEverBecomesAQuestionMark() {
        List<String> letters = IntStream.concat(
                        IntStream.range(0xC0, 0x180),
                        (GREEK + CYRILLIC).chars().flatMap(upper -> IntStream.of(upper, Character.toLowerCase(upper))))
                .mapToObj(Character::toString)
                .toList();
        for (int from = 0; from < letters.size(); from += 16) {
            String row = String.join("", letters.subList(from, Math.min(letters.size(), from + 16)));
            assertThat(Setups.showing(MODULE, "♥♪▶◀▲▼↑↓", row).rows().get(1))
                    .as(row)
                    .doesNotContain("?");
            assertThat(Setups.showing(GLASS + " glass.cell=7x9", row).text())
                    .as(row)
                    .doesNotContain("?");
        }
    }

    @Test
    void theRomsOwnCodesAreUsed() {
        assertThat(Setups.showing(MODULE, "£■“").codes().get(0)).startsWith("ED FF 22");
        assertThat(Setups.showing(A02, "“”ØøФΓ").codes().get(0)).startsWith("12 13 D8 F8 D8 92");
    }

    @Test
    void aWs0010HasNoA02() {
        String oled = A02 + " glass.controller=WS0010";

        assertThat(Setups.board(oled).warnings()).anyMatch(warning -> warning.contains("no A02"));
        assertThat(Setups.showing(oled, "ä°").codes().get(0)).startsWith("E1 DF");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFontNeverStarvesTheSlots(boolean tall) {
        Map<Integer, Glyph> digits = IntStream.range(0, 10)
                .boxed()
                .collect(Collectors.toMap(
                        digit -> '0' + digit,
                        digit -> Glyph.of(Integer.toBinaryString(16 + digit)
                                .replace('0', '.')
                                .replace('1', '#'))));
        Consumer<CharacterDisplay> use = lcd -> {
            lcd.show(tall ? "12345678" : "12345678 Г");
            lcd.setDoubleHeight(0, tall);
        };

        Reading withFont = Setups.after(MODULE, CharacterDisplay.class, use.andThen(lcd -> lcd.defineGlyphs(digits)));

        assertThat(withFont.dots())
                .isEqualTo(Setups.after(MODULE, CharacterDisplay.class, use).dots());
    }

    @Test
    void aGlyphThatDoesNotFitIsSkippedUnlessMostDoNot() {
        // The tall one has given the others two blank lines above their seven.
        Glyph bar = Glyph.of(".", ".", "#", "#", "#", "#", "#", "#", "#");
        Glyph tall = Glyph.of("#", "#", "#", "#", "#", "#", "#", "#", "#");

        Reading end = Setups.after(GLASS, CharacterDisplay.class, lcd -> {
            assertThatThrownBy(() -> lcd.defineGlyphs(Map.of((int) 'a', bar, (int) 'b', tall, (int) 'c', tall)))
                    .hasMessageContaining("2 of 3 glyphs do not fit");
            lcd.defineGlyphs(Map.of((int) 'a', bar, (int) 'b', tall));
            lcd.show("ab");
        });

        assertThat(end.rows().get(0)).startsWith("?b");
        assertThat(end.dots().subList(0, 8))
                .map(line -> line.charAt(0))
                .containsExactly('#', '#', '#', '#', '#', '#', '#', '.');
    }
}
