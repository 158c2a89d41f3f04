package dev.bareglass.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code selftest} and {@code --measure}, on the mock. */
class SelfTestCommandTest {
    @TempDir
    Path folder;

    @Test
    void itEndsInOneVerdictAndWritesItsReportAndTrace() throws IOException {
        Outcome run = Outcome.of(
                "selftest",
                "--board",
                "static-gpio",
                "--backend",
                "mock",
                "--report",
                folder.resolve("bug.json").toString(),
                "--vcd",
                folder.resolve("seen.vcd").toString());

        assertThat(run.out())
                .containsSubsequence("wiring", "drive, idle", "60.00 Hz, 3.30 V RMS", "drive, busy", "parking")
                .endsWith("PASS, simulated: no fault was found.\n");
        assertThat(run.out().lines()).allMatch(line -> line.length() <= 80);
        assertThat(run.status()).isZero();
        assertThat(JsonParser.parseString(Files.readString(folder.resolve("bug.json")))
                        .getAsJsonObject()
                        .keySet())
                .contains("model", "kernel", "system", "java", "backend", "versions", "board", "findings", "figures");
        assertThat(Outcome.of("replay", folder.resolve("seen.vcd").toString(), "--board", "static-gpio", "--json")
                        .number("cycle_hz"))
                .isCloseTo(60, within(0.1));
    }

    @Test
    void aPlantedFaultFailsWithItsRemedy() {
        Outcome run = Outcome.of("selftest", "--practice", "Bridged=ser, oe", "--json");

        assertThat(run.json().get("verdict").getAsString()).isEqualTo("FAIL");
        assertThat(run.out()).contains("SER (GPIO 10, header pin 19) and OE (GPIO 5, header pin 29)", "solder bridge");
        assertThat(run.status()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--practice melted | is no fault",
                "--practice stuck-low | should be like stuck-low=SIGNAL",
                "--practice bridged=SER,SER | should be like bridged=A,B",
                "--practice stuck-low=SRCLCK | did you mean",
                "--practice wrong-clock | a board that DPI plays",
                "--practice unplugged | a board on I2C",
                "--practice stuck-low=SER --backend diozero | leave --backend out"
            })
    void aFaultThatCannotBePlantedIsBadInput(String options, String words) {
        Outcome run = Outcome.of(("selftest " + options).split(" "));

        assertThat(run.err()).contains(words);
        assertThat(run.status()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"static-595", "pcf8576-static"})
    void aMeasuredRunSaysSoAndItsTraceReplays(String board) {
        String trace = folder.resolve("seen.vcd").toString();

        Outcome run = Outcome.of("show", "12:34", "--board", board, "--measure", "--json", "--vcd", trace);

        run.assertShowed("12:34");
        assertThat(run.json().get("measured").getAsBoolean()).isTrue();
        assertThat(run.number("sample_hz")).isEqualTo(2e7);
        assertThat(run.number("seen_percent")).isEqualTo(100);
        Outcome.of("replay", trace, "--board", board, "--json").assertShowed("12:34");
    }

    @Test
    void aSweepAndAProbeAreMeasuredToo() throws Exception {
        Outcome sweep = Outcome.of("sweep", "--board", "static-gpio", "--measure", "--json");
        assertThat(sweep.number("v10")).isCloseTo(1.7, within(0.05));
        assertThat(sweep.number("seen_percent")).isEqualTo(100);
        assertThat(sweep.number("worst_dc_mv")).isLessThanOrEqualTo(1);

        try (Session probe = new Session("probe", folder.resolve("mine.toml").toString(), "--json", "--measure")) {
            String line = probe.read();
            for (; line.contains("\"lit\""); line = probe.read()) {
                probe.type(line.replaceAll(".*\\[|].*|\"", "").replaceFirst("^$", "none"));
            }
            assertThat(line).contains("\"measured\": true", "\"dc_bound_mv\"");
        }
    }

    @Test
    void whatWasTooQuickToSeeHasNoFiguresAndIsNoFault() {
        Outcome run = Outcome.of(
                "show",
                "1",
                "--measure",
                "--json",
                "--set",
                "wiring.chip=74HCT595",
                "--set",
                "wiring.clock_hz=10000000");

        assertThat(run.json().keySet()).contains("not_judged").doesNotContain("text", "worst_dc_mv", "cycle_hz");
        assertThat(run.status()).isZero();
    }

    @Test
    void theServiceMeasuresTooAndABackendWithoutRegistersSaysSo() throws Exception {
        try (Served served = new Served("--measure")) {
            assertThat(served.send("42").json().keySet()).contains("measured", "dc_bound_mv");
        }
        assertThat(Outcome.of("show", "1", "--board", "static-595", "--backend", "loose", "--measure")
                        .err())
                .contains("through the GPIO registers, which cannot be used here");
    }
}
