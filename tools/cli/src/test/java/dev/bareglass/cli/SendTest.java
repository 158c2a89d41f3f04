package dev.bareglass.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code send}, to a service on loopback. */
class SendTest {
    @TempDir
    Path folder;

    @Test
    void itReturnsOnceTheTextIsOnTheGlassAndWhatIsNotGivenIsGone() throws Exception {
        try (Served served = new Served()) {
            assertThat(served.send("-1", "--symbol", "COLON").strings("lit"))
                    .containsExactlyInAnyOrder("3G", "4B", "4C", "COLON");
            assertThat(served.send("7").strings("lit")).containsExactlyInAnyOrder("4A", "4B", "4C");
            Outcome refused = served.send("123456");
            assertThat(refused.status()).isEqualTo(2);
            assertThat(refused.err()).isEqualTo(Outcome.of("show", "123456").err());
            assertThat(served.glass()).isEqualTo("7");
        }
    }

    @Test
    void twoSendersShareAModuleAcrossARestart() throws Exception {
        String[] options = {
            "--board",
            "hd44780-16x2",
            "--text",
            "First start",
            "--state",
            folder.resolve("state.json").toString()
        };
        try (Served served = new Served(options)) {
            assertThat(Served.shown(served.send("--row", "2", "Grüße"))).isEqualTo("First start|Grüße");
            assertThat(Served.shown(served.pipe("one\r\n\033[1mtwo\n", "--row", "1", "-")))
                    .isEqualTo("two|Grüße");
        }
        try (Served served = new Served(options)) {
            assertThat(served.glass()).isEqualTo("two|Grüße");
            Outcome piped = served.pipe("a\nb\n" + "x".repeat(40) + "\nc\n", "-");
            assertThat(Served.shown(piped)).isEqualTo("b|c");
            assertThat(piped.err()).contains("standard input:3: the text runs past");
            assertThat(piped.status()).isEqualTo(2);
        }
    }

    @Test
    void aClockGoesBesideTextAndClearClears() throws Exception {
        try (Served served = new Served("--board", "hd44780-16x2", "--text", "One", "--text", "Two")) {
            assertThat(Served.shown(served.send("--row", "1", "--clock"))).matches("[\\d:]{8}\\|Two");
            assertThat(Served.shown(served.send("--row", "2", "--clear"))).matches("[\\d:]{8}\\|");
            assertThat(Served.shown(served.send("--clear"))).isEqualTo("|");
        }
    }

    /** Nothing is late in virtual time, however busy the machine. */
    @Test
    void theMocksServiceKeepsVirtualTimeUnlessAskedForTheRealClock() throws Exception {
        try (Served paced = new Served();
                Served real = new Served("--realtime")) {
            assertThat(paced.send("8")
                            .json()
                            .getAsJsonObject("lateness_us")
                            .get("max")
                            .getAsDouble())
                    .isZero();
            assertThat(real.send("8")
                            .json()
                            .getAsJsonObject("lateness_us")
                            .get("max")
                            .getAsDouble())
                    .isPositive();
        }
    }

    @Test
    void aFontGoesAlong() throws Exception {
        Path font = Files.writeString(
                folder.resolve("tiny.bdf"),
                "STARTFONT 2.1\nSTARTCHAR a\nENCODING 97\nBBX 5 2 0 0\nBITMAP\n70\nF8\nENDCHAR\nENDFONT\n");
        try (Served served = new Served("--board", "hd44780-16x2")) {
            assertThat(served.send("ab", "--font", font.toString()).strings("dots"))
                    .isEqualTo(Outcome.of("show", "ab", "--json", "--font", font.toString(), "--board", "hd44780-16x2")
                            .strings("dots"))
                    .isNotEqualTo(served.send("ab").strings("dots"));
        }
    }

    @Test
    void aTokenMayGoBeyondAsciiAndABarMayNotBeInfinite() throws Exception {
        try (Served served = new Served("--board", "hd44780-16x2", "--token", "zwölf-Zeichen")) {
            assertThat(served.send("1", "--token", "zwölf-Zeichen").status()).isZero();
            assertThat(served.send("--bar", "1=1e999", "--token", "zwölf-Zeichen")
                            .err())
                    .contains("must be a number");
        }
    }

    @Test
    void aMissingTokenOrServiceIsNamed() throws Exception {
        String address;
        try (Served served = new Served("--token", "twelve-letters")) {
            address = served.http;
            assertThat(served.send("1", "--token", "").err()).contains("needs its token");
            assertThat(served.send("1", "--token", "twelve-letters").status()).isZero();
        }
        Outcome alone = Outcome.of("send", "1", "--to", address);
        assertThat(alone.err()).contains("no service answers at " + address, "start bareglass serve");
        assertThat(alone.status()).isEqualTo(1);
    }
}
