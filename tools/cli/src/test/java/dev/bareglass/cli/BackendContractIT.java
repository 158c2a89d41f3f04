package dev.bareglass.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bareglass.stage.io.Json;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The real backends keep the same contract as the mock, on the emulated Pi. */
@Tag("emulated")
class BackendContractIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"diozero, true", "diozero, false", "pi4j, true"})
    void keepsTheContract(String backend, boolean registers) throws Exception {
        Program.require("qemu-system-aarch64");
        Program.shell(folder, "cp -r " + Program.APP + " app; cp -r " + Program.APP + "/../test-classes app");
        EmulatedPi pi = new EmulatedPi(folder);
        assertThat(pi.boot(
                        folder.resolve("app"),
                        "with_gpiomem; with_spi; with_i2c; java -Dbareglass.registers=" + registers
                                + " -cp '/app/lib/*:/app/test-classes' " + BackendContract.class.getName() + " "
                                + backend))
                .contains("kept the contract");

        Map<Character, String> names = new HashMap<>();
        List<String> changes = new ArrayList<>();
        for (String line : Files.readAllLines(pi.vcd("echo '" + Json.of(Map.of("gpio", BackendContract.PINS)) + "'"))) {
            if (line.startsWith("$var")) {
                names.put(line.split(" ")[3].charAt(0), line.split(" ")[4]);
            } else if (line.matches("[01z].")) {
                changes.add(names.get(line.charAt(1)) + "=" + line.charAt(0));
            }
        }

        assertThat(BackendContract.observed(changes)).isEqualTo(BackendContract.EXPECTED);
    }
}
