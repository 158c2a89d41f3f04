package dev.bareglass.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Traces of another driver, RPLCD, if a folder of them lies beside the checkout. */
class CapturesTest {
    private static final Path CAPTURES = Path.of("../../../shared/captures");

    @ParameterizedTest
    @CsvSource({
        "gpio4-16x2, hd44780-16x2,",
        "gpio4-cgram, hd44780-16x2,",
        "gpio4-warm-restart, hd44780-16x2,",
        "gpio8-16x2, hd44780-16x2, wiring.gpio.D0=9 wiring.gpio.D1=10 wiring.gpio.D2=11 wiring.gpio.D3=12",
        "pcf8574-20x4, hd44780-20x4-i2c,",
        "mcp23008-16x4, hd44780-20x4-i2c, wiring.backpack=adafruit-i2c glass.columns=16",
        "mcp23017-20x4-overflow, hd44780-20x4-i2c, wiring.backpack=adafruit-i2c wiring.chip=MCP23017 wiring.port=B"
    })
    void replayReadsTheExpectedCodesGlyphsAndFaults(String name, String board, String overrides) throws IOException {
        Assumptions.assumeTrue(Files.isDirectory(CAPTURES), "there are no captures");
        JsonObject expected = JsonParser.parseString(Files.readString(CAPTURES.resolve("expected.json")))
                .getAsJsonObject()
                .getAsJsonObject(name);
        Outcome outcome = Outcome.of(Stream.concat(
                        Stream.of("replay", CAPTURES.resolve(name + ".vcd").toString(), "--json", "--board", board),
                        Stream.ofNullable(overrides)
                                .flatMap(all -> Stream.of(all.split(" ")))
                                .map(override -> "--set=" + override))
                .toArray(String[]::new));

        assertThat(outcome.json().get("codes")).isEqualTo(expected.get("codes"));
        assertThat(outcome.json().get("glyphs"))
                .isEqualTo(expected.has("glyphs") ? expected.get("glyphs") : new JsonObject());
        assertThat(outcome.strings("violations"))
                .hasSize(expected.get("writes_while_busy").getAsBoolean() ? 1 : 0)
                .allMatch(sentence -> sentence.contains("while busy"));
    }
}
