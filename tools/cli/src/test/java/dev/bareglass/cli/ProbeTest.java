package dev.bareglass.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.bareglass.boards.Board;
import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.boards.internal.CheckedBoard;
import dev.bareglass.boards.internal.toml.Catalogue;
import dev.bareglass.firmware.Display;
import dev.bareglass.rig.hardware.Harnesses;
import dev.bareglass.rig.probe.Fixture;
import dev.bareglass.rig.probe.Pinout;
import dev.bareglass.sim.VirtualBench;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A scripted user, who sees what is lit on the hidden glass and nothing else. */
class ProbeTest {
    @TempDir
    Path folder;

    static Stream<Arguments> glasses() {
        return Catalogue.GLASS.names().stream()
                .flatMap(part -> IntStream.range(0, 6).mapToObj(seed -> Arguments.of(part, seed)));
    }

    @ParameterizedTest
    @MethodSource("glasses")
    void findsEveryScrambledCatalogueGlass(String part, int seed) throws Exception {
        JsonObject end;
        try (Session probe = start("--practice", part, "--seed", "" + seed)) {
            end = answer(probe, 99);
        }
        assertThat(end.get("questions").getAsInt()).isLessThanOrEqualTo(30);
        assertThat(end.get("worst_dc_mv").getAsDouble()).isLessThan(1);
        assertDrivesTheHiddenGlass(part, seed, List.of());
    }

    @Test
    void worksOnGpioAndAllowsUndoAndResuming() throws Exception {
        String[] options = {"--practice", "unbranded-10-pin", "--gpio", "9,10,11,12,13,16,17,18,19,20"};
        try (Session probe = start(options)) {
            answer(probe, 3);
            probe.type("1z");
            assertThat(probe.read()).contains("\"1Z\" is no segment");
            probe.read();
            probe.type("1abc 2g");
            probe.read();
            probe.type("undo");
            assertThat(probe.read()).contains("\"question\": 4");
        }
        assertThat(folder.toFile().list()).containsExactly("mine.toml.answers");
        try (Session resumed = start(options)) {
            assertThat(answer(resumed, 0).get("question").getAsInt()).isEqualTo(4);
            resumed.type("undo");
            answer(resumed, 99);
        }
        assertThat(folder.toFile().list()).containsExactly("mine.toml");
        assertDrivesTheHiddenGlass("unbranded-10-pin", 0, List.of(9, 10, 11, 12, 13, 16, 17, 18, 19, 20));
    }

    @Test
    void aMissedSegmentIsNoticedAndNoFileIsWritten() throws Exception {
        try (Session probe = start()) {
            String line = probe.read();
            for (; line.startsWith("{\"") && !line.contains("file"); line = probe.read()) {
                probe.type(words(JsonParser.parseString(line).getAsJsonObject()).replace("2G", ""));
            }
            assertThat(line).contains("digit 2 has the strokes");
        }
        assertThat(folder.resolve("mine.toml")).doesNotExist();
    }

    private Session start(String... options) throws IOException {
        return new Session(
                Stream.concat(Stream.of("probe", folder.resolve("mine.toml").toString(), "--json"), Stream.of(options))
                        .toArray(String[]::new));
    }

    /** Answers up to so many questions, and returns what is printed next. */
    private static JsonObject answer(Session probe, int most) throws Exception {
        for (int answered = 0; ; answered++) {
            JsonObject line = JsonParser.parseString(probe.read()).getAsJsonObject();
            if (!line.has("question") || answered == most) {
                return line;
            }
            probe.type(words(line));
        }
    }

    private static String words(JsonObject question) {
        return question.getAsJsonArray("lit").asList().stream()
                .map(JsonElement::getAsString)
                .reduce((a, b) -> a + " " + b)
                .orElse("none");
    }

    private void assertDrivesTheHiddenGlass(String part, long seed, List<Integer> gpios) {
        BoardSpec original = CheckedBoard.specOf(Board.load("mux-595", Map.of("glass.part", part, "drive.scheme", "")));
        int pins = original.glass().pinCount();
        Fixture fixture = new Fixture(pins, gpios.isEmpty() ? Harnesses.of(original) : Harnesses.onGpios(gpios));
        VirtualBench hidden = VirtualBench.of(fixture.board(Pinout.scrambled(original.glass(), pins, seed), "hidden"));
        try (Display lcd = Board.load(folder.resolve("mine.toml")).open(hidden.backend())) {
            for (int digit = 0; digit < 10; digit++) {
                String text = (part.equals("DE113") ? "1" : "")
                        + String.valueOf(digit).repeat(part.matches("DE113|unb.*") ? 3 : 4);
                lcd.show(text);
                assertThat(hidden.run(Duration.ofMillis(200)).text()).isEqualTo(text);
            }
        }
        assertThat(hidden.finish().violations()).isEmpty();
    }
}
