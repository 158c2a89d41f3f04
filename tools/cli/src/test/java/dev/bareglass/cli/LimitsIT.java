package dev.bareglass.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Input past the stated limits is refused in one line, under a 64 MB heap. */
class LimitsIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            check /dev/zero                                                             ¦ longer than
            check <(yes '# x')                                                          ¦ over 128 KiB
            check <(printf 'a = '; head -c 100000 /dev/zero | tr '\\0' '[')              ¦ not valid TOML
            check dots-4x2 --set glass.rows=16 --set glass.columns=512                  ¦ column count is 32
            replay /dev/zero                                                            ¦ longer than
            replay <(seq -f '$var wire 1 w%.0f name $end' 9999999)                      ¦ may have 10000
            replay <(echo '$comment'; yes)                                              ¦ has no $end
            plot /dev/zero --board walsh-plot                                           ¦ longer than
            plot <(yes) --board walsh-plot                                              ¦ found no numbers
            show a --board dots-4x2 --font <(echo STARTFONT; yes)                       ¦ too long
            show a --board dots-4x2 --font <(echo STARTFONT; seq -f "$GLYPH" 99999)     ¦ over 65536 characters
            show - --json </dev/zero                                                    ¦ longer than
            show $(seq -s '' 999)                                                       ¦ the most is 256
            """)
    void isRefused(String arguments, String message) throws Exception {
        Outcome outcome = Program.run(
                folder,
                "env",
                "JAVA_OPTS=-Xmx64m",
                "GLYPH=STARTCHAR\nENCODING %.0f\nBBX 5 1 0 0\nBITMAP\n70\nENDCHAR",
                "bash",
                "-c",
                "\"$0\" " + arguments,
                Program.LAUNCHER);
        assertThat(outcome.err().lines().filter(line -> !line.contains("Broken pipe")))
                .singleElement()
                .asString()
                .contains(message);
        assertThat(outcome.status()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "dots-4x2 --set glass.rows=16 --set glass.columns=32 --set glass.cell=7x9",
                "walsh-plot --set glass.rows=63 --set glass.columns=256"
            })
    void theLargestGlassStillFits(String board) throws Exception {
        assertThat(Program.shell(
                        folder,
                        "JAVA_OPTS=-Xmx64m bareglass pattern checker --for 200ms --png a.png --json --board " + board))
                .contains("\"violations\": []");
    }
}
