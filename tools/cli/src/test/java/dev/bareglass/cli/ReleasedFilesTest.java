package dev.bareglass.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.bareglass.boards.Board;
import dev.bareglass.firmware.Display;
import dev.bareglass.firmware.TestPattern;
import dev.bareglass.sim.Reading;
import dev.bareglass.sim.VirtualBench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that users stored with a release still open, whole. The fixtures are that release's own: never edit them. */
class ReleasedFilesTest {
    private static final Path FORMAT_1 = Path.of("src/test/resources/format-1").toAbsolutePath();

    @ParameterizedTest
    @CsvSource({
        "dots-16x2, 6",
        "dots-4x2, 6",
        "hd44780-16x2, 6",
        "hd44780-20x4-i2c, 2",
        "mux-595, 4",
        "mux-half-bias, 11",
        "static-595, 4",
        "static-gpio, 16",
        "static-timeshare, 14",
        "walsh-clock, 4",
        "walsh-digits, 4",
        "walsh-plot, 4",
        "dots-32x16, 6",
        "grove-16x2-rgb, 2",
        "ht1621-6-digit, 3",
        "mux-third-bias, 4",
        "pcf8576-static, 2"
    })
    void aBoardDrivesItsGlassSafely(String name, int pins) {
        Board board = Board.load(FORMAT_1.resolve("boards/" + name + ".toml"));
        assertThat(board.gpio()).hasSize(pins);
        Reading end = allDark(board);
        assertThat(end.lit()).isNotEmpty();
        assertThat(end.violations()).isEmpty();
    }

    /** With the number of segments that each file lists. */
    @ParameterizedTest
    @CsvSource({
        "DE113, 28",
        "LCD-S401C39TR, 32",
        "LCD-S401C52TR, 32",
        "LCD-S401M16KR, 32",
        "example-14-segment, 59",
        "unbranded-10-pin, 21",
        "DE113-1d10deb, 28",
        "F-91W, 72",
        "PDC-6X1, 48",
        "STM32L-Discovery, 96",
        "VIM-878, 128"
    })
    void aGlassHasEverySegment(String name, int segments) {
        Board board = Board.load(
                "mux-595",
                Map.of(
                        "glass.part",
                        "",
                        "glass.file",
                        FORMAT_1.resolve("glass/" + name + ".toml").toString(),
                        "drive.scheme",
                        "",
                        "wiring.chips",
                        "6"));
        assertThat(allDark(board).lit()).hasSize(segments);
    }

    @ParameterizedTest
    @ValueSource(strings = {"dots-16x2", "grove-16x2-rgb", "ht1621-6-digit", "mux-595", "static-595", "walsh-plot"})
    void aSavedStateComesBackWhole(String board, @TempDir Path folder) throws Exception {
        Path state = Files.copy(FORMAT_1.resolve("state/" + board + ".json"), folder.resolve("state.json"));
        JsonObject saved = JsonParser.parseString(Files.readString(state))
                .getAsJsonObject()
                .getAsJsonObject("settings");

        try (Served served = new Served("--board", board, "--state", state.toString())) {
            JsonObject settings = served.pipe("", "-").json().getAsJsonObject("settings");

            saved.asMap()
                    .forEach((key, value) ->
                            assertThat(plain(settings.get(key))).as(key).isEqualTo(plain(value)));
        }
        assertThat(folder.toFile().list()).containsExactly("state.json");
    }

    /** The file has some numbers as text, and a single row as a list. */
    private static String plain(JsonElement value) {
        return value.toString().replaceAll("[\"\\[\\]]|\\.0\\b", "");
    }

    @Test
    void savedAnswersResumeAProbe(@TempDir Path folder) throws IOException {
        Files.copy(FORMAT_1.resolve("mine.toml.answers"), folder.resolve("mine.toml.answers"));
        Outcome resumed = Outcome.of(
                "probe", folder.resolve("mine.toml").toString(), "--json", "--practice", "DE113", "--seed", "7");
        assertThat(resumed.number("question")).isEqualTo(9);
        assertThat(resumed.err()).doesNotContain("no glass fits");
    }

    /** They are right, so none of them is asked for again. */
    @Test
    void savedAnswersStillCount(@TempDir Path folder) throws Exception {
        Files.copy(FORMAT_1.resolve("mine.toml.answers"), folder.resolve("mine.toml.answers"));
        try (Session probe = new Session(
                "probe", folder.resolve("mine.toml").toString(), "--json", "--practice", "DE113", "--seed", "7")) {
            String line = probe.read();
            for (; line.contains("\"lit\""); line = probe.read()) {
                assertThat(line).doesNotContain("again");
                probe.type(line.replaceAll(".*\\[|].*|\"", "").replaceFirst("^$", "none"));
            }
            assertThat(line).contains("\"file\"");
        }
    }

    @Test
    void savedAnswersResumeAfterAnEditorHasAddedBlanks(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("mine.toml.answers"),
                Files.readString(FORMAT_1.resolve("mine.toml.answers")).replace("\n", "  \n \n"));
        Outcome resumed = Outcome.of(
                "probe", folder.resolve("mine.toml").toString(), "--json", "--practice", "DE113", "--seed", "7");
        assertThat(resumed.number("question")).isEqualTo(9);
    }

    private static Reading allDark(Board board) {
        VirtualBench bench = VirtualBench.of(board);
        try (Display lcd = board.open(bench.backend())) {
            lcd.showPattern(TestPattern.ALL, 0);
            bench.run(Duration.ofMillis(600));
        }
        return bench.finish();
    }
}
