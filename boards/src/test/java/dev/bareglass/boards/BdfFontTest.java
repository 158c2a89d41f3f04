package dev.bareglass.boards;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bareglass.firmware.Glyph;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BdfFontTest {
    private static final String FONT = """
            STARTFONT 2.1
            COMMENT Three characters, with a spare column on the left and a spare line on top.
            FONTBOUNDINGBOX 6 8 0 -1
            CHARSET_REGISTRY "ISO8859"
            CHARSET_ENCODING "15"
            CHARS 3
            STARTCHAR T
            ENCODING 84
            BBX 6 4 0 0
            BITMAP
            00
            70
            20
            20
            ENDCHAR
            STARTCHAR comma
            ENCODING 44
            BBX 2 2 2 -1
            BITMAP
            40
            80
            ENDCHAR
            STARTCHAR Euro
            ENCODING 164
            BBX 0 0 0 0
            BITMAP
            ENDCHAR
            ENDFONT
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16"})
    void placesGlyphsOnOneBaselineUnderTheirUnicodeCodes(String charset) throws IOException {
        Path file =
                Files.write(folder.resolve("a.bdf"), FONT.replace("\n", "\r\n").getBytes(charset));
        assertThat(BdfFont.load(file))
                .isEqualTo(Map.of(
                        (int) 'T',
                        Glyph.of("###", ".#.", ".#."),
                        (int) ',',
                        Glyph.of("...", "...", "..#", ".#."),
                        (int) '€',
                        Glyph.of(".")));
    }

    @ParameterizedTest
    @CsvSource({"ISO646.1991, IRV, ¤", "Misc, FontSpecific, ¤", "Microsoft, CP1251, ¤", "IBM, CP437, ñ", "KOI8, U, є"})
    void knowsTheCharacterSetsOfX11(String registry, String encoding, char atA4) throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.bdf"), FONT.replace("ISO8859", registry).replace("\"15\"", encoding));

        assertThat(BdfFont.load(file)).containsOnlyKeys((int) 'T', (int) ',', (int) atA4);
    }

    @Test
    void skipsAGlyphThatIsTooLargeForAnyCell() throws IOException {
        String huge =
                "STARTCHAR logo\nENCODING 57344\nBBX 40 20 -3 0\nBITMAP\n" + "FFFFFFFFFF\n".repeat(20) + "ENDCHAR\n";
        Path file = Files.writeString(folder.resolve("a.bdf"), FONT.replace("ENDFONT", huge + "ENDFONT"));

        assertThat(BdfFont.load(file))
                .containsEntry((int) 'T', Glyph.of("###", ".#.", ".#."))
                .hasSize(3);
        Files.writeString(file, "STARTFONT 2.1\n" + huge + "ENDFONT\n");
        assertThatThrownBy(() -> BdfFont.load(file)).hasMessageContaining("most of the font's characters");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            STARTFONT 2.1 | PK            | :1: this is not a BDF font
            ISO8859       | KLINGON       | :5: the character set
            70            | 7G            | :12: "7G" is not a row of 6 dots
            BBX 6 4 0 0   | BBX 6 3 0 0   | :14: ENDCHAR should follow the 3 rows
            BBX 6 4 0 0   | BBX 600 4 0 0 | use a font of the cell's size
            ENDFONT       | COMMENT       | :28: the file ends before ENDFONT
            """)
    void namesTheLineOfAFault(String good, String bad, String message) throws IOException {
        Path file = Files.writeString(folder.resolve("a.bdf"), FONT.replace(good, bad));
        assertThatThrownBy(() -> BdfFont.load(file))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(file + ":")
                .hasMessageContaining(message);
    }
}
