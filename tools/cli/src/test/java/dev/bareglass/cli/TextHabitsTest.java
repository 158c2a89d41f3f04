package dev.bareglass.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bareglass.boards.Board;
import dev.bareglass.firmware.CharacterDisplay;
import dev.bareglass.firmware.Display;
import dev.bareglass.firmware.Glyph;
import dev.bareglass.sim.VirtualBench;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Text as scripts and other programs really write it, and glass as it is really made. */
class TextHabitsTest {
    private static final String CASES = "src/test/resources/cases/";
    private static final String MODULE = "hd44780-16x2";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    hd44780-16x2 | 10%\\b\\b\\b20%              | 20%
    hd44780-16x2 | \\b\\bb\\bbo\\bold           | bold
    hd44780-16x2 | \\33[1;31mhot\\33[0m         | hot
    hd44780-16x2 | old\\33[2J\\33]0;title\\7new | new
    hd44780-16x2 | ☀☁⛆❄⚡💧🌡↗                | ☀☁⛆❄⚡💧🌡↗
    dots-16x2    | ⛅ 🌧 ☔ 🌙 ⬆ ↖↘↙↔↕         | ⛅ ⛆ ☂ ☾ ↑ ↖↘↙↔↕
    static-595   | +21.5                        | 21.5
    static-595   | \\33[32m+ 7\\33[m            | 7
    """)
    void itReadsTheSameHoweverItArrives(String board, String given, String wanted) throws Exception {
        String text = given.translateEscapes();
        assertThat(Served.shown(Outcome.of("show", text, "--json", "--board", board)))
                .matches(Pattern.quote(wanted) + "\\|?");
        assertThat(Served.shown(Outcome.withInput(
                        text.getBytes(StandardCharsets.UTF_8), "show", "-", "--json", "--board", board)))
                .contains(wanted);
        try (Served served = new Served("--board", board)) {
            assertThat(Served.shown(served.send("--row", "1", text))).matches(Pattern.quote(wanted) + "\\|?");
            assertThat(post(served, "", "text/plain", text).body())
                    .contains("\"text\": [\"")
                    .contains(wanted);
        }
    }

    @Test
    void javaDropsEscapesTooUnlessTheirCodesHaveGlyphs() {
        Board module = Board.load(MODULE);
        VirtualBench bench = VirtualBench.of(module);
        try (CharacterDisplay lcd = module.open(bench.backend(), CharacterDisplay.class)) {
            lcd.show("\033[1mhot\033[0m");
            lcd.write(1, 0, "10\b\b20");
            assertThat(bench.run(Duration.ofSeconds(1)).text()).isEqualToIgnoringWhitespace("hot 20");

            lcd.defineGlyphs(Map.of(8, Glyph.of("#")));
            assertThat(lcd.cellsFor("a\b")).isEqualTo(2);
        }
        Board digits = Board.load("static-595");
        VirtualBench glass = VirtualBench.of(digits);
        try (Display lcd = digits.open(glass.backend())) {
            lcd.show("\033[32m1970\033[m");

            assertThat(glass.run(Duration.ofSeconds(1)).text()).isEqualTo("1970");
        }
    }

    @Test
    void aPlusStaysWhereItCanBeShown() {
        String star = " --json --board mux-third-bias --set glass.part=example-14-segment";
        assertThat(Outcome.of(("show +1" + star).split(" ")).text()).contains("+1");
        assertThat(Outcome.of("show", "1+1").err()).contains("cannot show '+'");
    }

    @Test
    void aSenderIsToldOfItsOwnCharactersThatHaveNoGlyph() throws Exception {
        try (Served served = new Served("--board", MODULE)) {
            for (int again = 0; again < 2; again++) {
                assertThat(served.send("a 漢").err()).contains("warning: '漢' (U+6F22) has no glyph");
            }
            assertThat(served.send("--row", "2", "fine").err()).isEmpty();
            assertThat(served.send("--row", "2", "It is not in view until later: 字")
                            .err())
                    .contains("'字'")
                    .doesNotContain("漢");
            assertThat(served.pipe("語\n語\n", "-").err()).containsOnlyOnce("'語'");
        }
    }

    @Test
    void jsonAndAnEmptyBodyKeepThePicture() throws Exception {
        try (Served served = new Served("--board", MODULE)) {
            served.send("one", "two");
            assertThat(post(served, "", "application/json; charset=utf-8", "{\"text\": \"a\"}")
                            .body())
                    .contains("/api/settings");
            for (String query : List.of("", "?row=2")) {
                HttpResponse<String> empty = post(served, query, "text/plain", "\033[0m\n");
                assertThat(empty.statusCode()).isEqualTo(400);
                assertThat(empty.body()).contains("/api/text?clear");
            }
            assertThat(served.glass()).isEqualTo("one|two");
            post(served, "?row=2&text=", "text/plain", "");
            assertThat(served.glass()).isEqualTo("one|");
            post(served, "?clear", "text/plain", "");
            assertThat(served.glass()).isEqualTo("|");
        }
    }

    @ParameterizedTest
    @CsvSource({"CPU, 'CPU ████████████'", "'CPU ', 'CPU ████████████'", "Fifteen letters, Fifteen letters█"})
    void aBarKeepsClearOfItsLabel(String label, String row) {
        assertThat(Outcome.of("show", label, "--bar", "1=100", "--json", "--board", MODULE)
                        .strings("text"))
                .startsWith(row);
    }

    @Test
    void aMisspeltSymbolOrLevelGetsTheNearest() {
        assertThat(Outcome.of("show", "1", "--symbol", "HAET", "--board", CASES + "thermo.toml")
                        .err())
                .contains("did you mean \"HEAT\"?");
        assertThat(Outcome.of("show", "1", "--level", "batery=1", "--board", CASES + "thermo.toml")
                        .err())
                .contains("did you mean \"battery\"?");
    }

    @Test
    void aColonMayUseThePointForItsLowerDot() {
        String board = " --json --set glass.colon_uses_point=true --board " + CASES + "colon-of-two-dots.toml";
        Outcome time = Outcome.of(("show 12:34" + board).split(" "));
        assertThat(time.strings("lit")).contains("COLON", "DP2");
        time.assertShowed("12:34");
        Outcome.of(("show 12.34" + board).split(" ")).assertShowed("12.34");
        Outcome.of(("show 12:34 --blink-only COLON --for 700ms" + board).split(" "))
                .assertShowed("1234");
        assertThat(Outcome.of(("check --set glass.colon_after=1" + board).split(" "))
                        .err())
                .contains("no digit has both a colon and a point");
    }

    @Test
    void checkAndProbeTakeAGlassFile(@TempDir Path folder) {
        String glass = CASES + "thermo-glass.toml";
        assertThat(Outcome.of("check", glass).out()).contains("Salvaged thermostat, with 46 segments on 4 commons");
        assertThat(Outcome.of("check", glass, "--set", "glass.pins.S2=5").err()).contains("glass pin 5 is used twice");
        assertThat(Outcome.of("probe", folder.resolve("x.toml").toString(), "--json", "--practice", glass)
                        .out())
                .contains("\"question\": 1");
    }

    private static HttpResponse<String> post(Served served, String query, String type, String body) throws Exception {
        return HttpClient.newHttpClient()
                .send(
                        HttpRequest.newBuilder(URI.create("http://" + served.http + "/api/text" + query))
                                .header("Content-Type", type)
                                .POST(HttpRequest.BodyPublishers.ofString(body))
                                .build(),
                        HttpResponse.BodyHandlers.ofString());
    }
}
