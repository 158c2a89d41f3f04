package dev.bareglass.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.bareglass.boards.Board;
import dev.bareglass.boards.internal.CheckedBoard;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "static-595, 1.7, 2.8",
        "static-595, 1.2, 1.9",
        "static-timeshare, 1.9, 2.4",
        "mux-half-bias, 1.0, 1.65",
        "walsh-plot, 1.25, 1.9"
    })
    void recoversHiddenThresholdsAndResponseTimes(String board, double v10, double v90) {
        Outcome outcome = Outcome.of(
                "sweep",
                "--json",
                "--board",
                board,
                "--hidden",
                "v10=" + v10,
                "--hidden",
                "v90=" + v90,
                "--hidden",
                "on_ms=55",
                "--hidden",
                "off_ms=120");
        assertThat(outcome.number("v10")).isCloseTo(v10, withinPercentage(5));
        assertThat(outcome.number("v90")).isCloseTo(v90, withinPercentage(5));
        assertThat(outcome.number("on_ms")).isCloseTo(55, withinPercentage(15));
        assertThat(outcome.number("off_ms")).isCloseTo(120, withinPercentage(15));
    }

    @Test
    void writesCsvAndSvgAndSavesIntoTheGlassFileKeepingItsComments() throws Exception {
        String before = Outcome.of("boards", "DE113")
                .out()
                .replace("DE113:", "<b> & co:")
                .replace("\n", "\r\n");
        Path glass = Files.writeString(folder.resolve("glass.toml"), before);
        Path board = Files.writeString(
                folder.resolve("board.toml"),
                Outcome.of("boards", "static-595").out().replaceFirst("part = .*", "file = \"glass.toml\""));
        Outcome outcome = Outcome.of(
                "sweep",
                "--json",
                "--board",
                board.toString(),
                "--hidden",
                "v10=1.3",
                "--save",
                "--csv",
                folder.resolve("a.csv").toString(),
                "--svg",
                folder.resolve("a.svg").toString());

        assertThat(CheckedBoard.specOf(Board.load(board)).glass().optics().v10())
                .isEqualTo(outcome.number("v10"))
                .isCloseTo(1.3, withinPercentage(5));
        String figures = "(?m)^(v10|v90|on_ms|off_ms) = [\\d.]+";
        assertThat(Files.readString(glass).replaceAll(figures, "$1")).isEqualTo(before.replaceAll(figures, "$1"));
        assertThat(Files.readAllLines(folder.resolve("a.csv"))).hasSize(51).startsWith("rms_v,light,flicker,darkness");
        assertThat(DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(folder.resolve("a.svg").toFile())
                        .getDocumentElement()
                        .getTextContent())
                .contains("<b> & co:");
    }

    @Test
    void takesKeyPressesWhereThereIsNoSensor() {
        Outcome outcome = Outcome.withInput(
                ("\n".repeat(12) + "y\n" + "\n".repeat(22) + "Y\n").getBytes(StandardCharsets.UTF_8),
                "sweep",
                "--keys");
        // The 13th and 36th steps are contrast 26 and 72.
        assertThat(outcome.out()).endsWith("v10 = 1.68\nv90 = 2.8\n");
    }

    @Test
    void stepsTheFrequencyAndSaysWhatIsWrong() {
        assertThat(Outcome.of("sweep", "--frequency").out().lines())
                .hasSize(16)
                .last()
                .asString()
                .startsWith("100.0000,");
        assertThat(Outcome.of("sweep", "--channel", "3").err()).contains("check --channel");
        assertThat(Outcome.of("sweep", "--sensor", "0").err()).contains("the other bus");
        assertThat(Outcome.of("sweep", "--save").err()).contains("copy it first");
        assertThat(Outcome.of("sweep", "--hidden", "v90=4").err()).contains("still darkening");
    }
}
