package dev.bareglass.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bareglass.boards.Board;
import dev.bareglass.boards.internal.CheckedBoard;
import dev.bareglass.boards.internal.toml.Catalogue;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The command-line contract, in virtual time. */
class CommandLineTest {
    @TempDir
    Path folder;

    @Test
    void showDrawsTheGlassWithItsFigures() {
        Outcome outcome = Outcome.of("show", "12:34");
        assertThat(outcome.out())
                .contains("█", "static-595, simulated, reads \"12:34\"", "60.00 Hz", "on 3.30 V RMS")
                .doesNotContain("\033");
        assertThat(outcome.err()).isEmpty();
    }

    @Test
    void jsonIsOnlyTheReportAndOptionsGoAnywhere() {
        Outcome outcome = Outcome.of("--board", "static-timeshare", "--json", "show", "-1.25", "--set", "drive.hz=75");
        outcome.assertShowed("-1.25");
        assertThat(outcome.number("cycle_hz")).isEqualTo(75);
        assertThat(outcome.json().keySet())
                .contains(
                        "board",
                        "text",
                        "lit",
                        "cycle_hz",
                        "on_rms_v",
                        "off_rms_v",
                        "worst_dc_mv",
                        "lateness_us",
                        "violations");
    }

    @Test
    void showTakesSegmentsSymbolsAndEffects() {
        assertThat(Outcome.of("show", "--json", "--segments", "1A,4D", "--symbol", "COLON")
                        .strings("lit"))
                .containsExactlyInAnyOrder("1A", "4D", "COLON");
        Outcome.of("show", "--json", "--blink", "12:34", "--for", "1.5s").assertShowed("    ");
        Outcome.of("show", "--json", "--blink-only", "colon", "12:34", "--for", "500ms")
                .assertShowed("1234");
        Outcome.of("show", "--json", "--scroll", "123456789").assertShowed("4567");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE"})
    void showFollowsStandardInput(String charset) throws IOException {
        Outcome.withInput("1\r\n2\r\n21°C\r\n\r\n".getBytes(charset), "show", "-", "--json")
                .assertShowed("21°C");
    }

    @Test
    void aBadLineIsNamedAndTheGlassKeepsItsPicture() {
        Outcome outcome = Outcome.withInput("1\n22\n12345\n".getBytes(StandardCharsets.UTF_8), "show", "-", "--json");
        assertThat(outcome.err()).startsWith("bareglass: standard input:3: \"12345\" needs 5 digits");
        assertThat(outcome.text()).isEqualTo("  22");
        assertThat(outcome.status()).isEqualTo(2);
    }

    @Test
    void showsOnCharacterCells() {
        Outcome outcome = Outcome.of("show", "--json", "--board", "dots-16x2", "Hello", "Wörld");
        outcome.assertShowed("Hello           \nWörld           ");
        assertThat(outcome.strings("dots")).hasSize(16).allMatch(line -> line.matches("[#.]{80}"));
        assertThat(outcome.number("frame_hz")).isEqualTo(60);
        Outcome.of("show", "--json", "--board", "dots-4x2", "Up", "down", "--double-height", "1")
                .assertShowed("Up  \n    ");
        Outcome.of("show", "--json", "--board", "dots-4x2", "--clip", "abcdefghijk")
                .assertShowed("abcd\n    ");
        Outcome.of("show", "--json", "--board", "dots-4x2", "--bar", "2=100", "a", "b")
                .assertShowed("a   \nb ██");
        Outcome.withInput("1\n2\n3\n".getBytes(StandardCharsets.UTF_8), "show", "-", "--json", "--board", "dots-4x2")
                .assertShowed("2   \n3   ");
        assertThat(Outcome.of("show", "--json", "--board", "dots-4x2", "--glyph", "x=#.#/.#.", "--cursor", "1,2", "x")
                        .strings("dots")
                        .subList(0, 7)
                        .stream()
                        .map(line -> line.substring(0, 10)))
                .containsExactly(
                        "#.#.......",
                        ".#........",
                        "..........",
                        "..........",
                        "..........",
                        "..........",
                        ".....#####");
    }

    @Test
    void patternsWorkOnEveryBoard() {
        for (String board : Catalogue.BOARDS.names()) {
            for (String pattern : List.of("all", "none", "checker", "walk", "count")) {
                Outcome outcome = Outcome.of("pattern", pattern, "--json", "--board", board, "--for", "200ms");
                assertThat(outcome.status())
                        .as("%s on %s: %s%s", pattern, board, outcome.err(), outcome.out())
                        .isZero();
            }
        }
        Outcome.of("pattern", "count", "--json", "--for", "6.3s").assertShowed("0012");
        Outcome.of("pattern", "all", "--json").assertShowed("8.8.:8.8");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 7, 50})
    @Timeout(120)
    void aHardwareFaultIsReportedWithStatus1OnEveryBoard(int edges) {
        for (String board : Catalogue.BOARDS.names()) {
            FailingProvider.EDGES_LEFT.set(edges);
            // A player's fault ends the run, but a chip that fails as it starts is waited for to the end.
            String length = CheckedBoard.specOf(Board.load(board)).wiring().hasPlayer() ? "1s" : "100ms";
            Outcome outcome = Outcome.of(
                    "pattern", "walk", "--every", "50ms", "--for", length, "--board", board, "--backend", "failing");
            assertThat(outcome.err().lines())
                    .as(board)
                    .singleElement()
                    .asString()
                    .contains("injected fault");
            assertThat(outcome.status()).isEqualTo(1);
        }
    }

    @Test
    void theClockKeepsTime() {
        Outcome.of("clock", "--json", "--at", "23:59:58", "--for", "3s").assertShowed("00:00");
        Outcome.of("clock", "--json", "--at", "21:05", "--set", "glass.part=DE113")
                .assertShowed(" 9:05");
        assertThat(Outcome.of("clock", "--json").text()).matches("[0-2]\\d:[0-5]\\d");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            show 12345                          | needs 5 digits
            show                                | nothing to show
            show 1 --for 10                     | is not a time like 500ms
            show 1 --bord x                     | did you mean "--board"?
            show -H                             | put -- before text
            shwo 1                              | did you mean "show"?
            show 1 --backend gpiod --board static-595 | use one of: diozero, failing, loose, mock
            show 1 --set drive.hertz=60         | --set drive.hertz=60: unknown key
            show 1 --png /no/such/folder/a.png  | cannot be written: no such file or folder
            clock --board static-gpio           | needs four digits
            show a --board dots-4x2 --double-height 2 | must be 1 on this display
            show 1 --double-height 1            | for character displays
            clock --at 25:00                    | not a time of day
            check --set drive.hz=200            | set drive.hz from 30 to 100
            replay none.vcd                     | none.vcd cannot be read
            """)
    void badInputIsOneLineAndStatus2(String arguments, String message) {
        Outcome outcome = Outcome.of(arguments.split(" "));
        assertThat(outcome.err().lines())
                .singleElement()
                .asString()
                .startsWith("bareglass: ")
                .contains(message);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.status()).isEqualTo(2);
    }

    @Test
    void aTraceReplaysAndAViolationIsStatus1() throws IOException {
        Path vcd = folder.resolve("a.vcd");
        Outcome.of(
                "show",
                "3.4",
                "--board",
                "static-gpio",
                "--vcd",
                vcd.toString(),
                "--png",
                folder.resolve("a.png").toString());
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.vcd", "a.png");
        Outcome.of("replay", vcd.toString(), "--board", "static-gpio", "--json").assertShowed("3.4");

        // J is the common.
        Files.writeString(vcd, Files.readString(vcd).replace("1J", "0J").replace(" COM ", " D0 "));
        Outcome grounded = Outcome.of("replay", vcd.toString(), "--board", "static-gpio", "--map", "D0=COM");
        assertThat(grounded.out()).contains("VIOLATION: DC of up to 1650 mV");
        assertThat(grounded.status()).isEqualTo(1);
    }

    @Test
    void aSoakShowsProgressAndEndsWithItsCounts() {
        Outcome outcome = Outcome.of("pattern", "count", "--for", "10m", "--board", "static-gpio", "--json");
        assertThat(outcome.err().lines()).hasSize(10).last().asString().endsWith("100 %");
        assertThat(outcome.number("cycles")).isCloseTo(36_000, within(1.0));
        assertThat(outcome.number("stalls")).isZero();
    }

    @Test
    void anExcerptOfALargeTraceShowsProgressAndNeedNotEndParked() throws IOException {
        Path vcd = folder.resolve("a.vcd");
        Outcome.of("show", "42", "--for", "100s", "--vcd", vcd.toString());
        String trace = Files.readString(vcd);
        Files.writeString(vcd, trace.substring(0, trace.indexOf('#', 9_000_000)));
        assertThat(Outcome.of("replay", vcd.toString()).out()).contains("not parked");
        Outcome excerpt = Outcome.of("replay", vcd.toString(), "--excerpt", "--json");
        excerpt.assertShowed("  42");
        assertThat(excerpt.err()).contains("50 %");
    }

    @Test
    void aFailedRunLeavesAnOlderFileAsItWas() throws IOException {
        Path png = Files.writeString(folder.resolve("a.png"), "older");
        assertThat(Outcome.of("replay", "none.vcd", "--png", png.toString()).status())
                .isEqualTo(2);
        assertThat(png).hasContent("older");
        assertThat(folder.toFile().list()).containsExactly("a.png");
    }

    @Test
    void aPrintedBoardIsAFileThatPassesCheck() throws IOException {
        assertThat(Outcome.of("boards").out()).contains("static-gpio", "static-595", "static-timeshare", "DE113");
        Path copy = Files.writeString(
                folder.resolve("mine.toml"), Outcome.of("boards", "static-595").out());
        assertThat(Outcome.of("check", copy.toString()).out()).startsWith("mine is OK: Lumex");
    }
}
