package dev.bareglass.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Our traces, read by a logic analyser's software. */
class SigrokIT {
    @TempDir
    Path folder;

    @BeforeAll
    static void needsSigrok() {
        Program.require("sigrok-cli");
    }

    @ParameterizedTest
    @ValueSource(strings = {"spi", "bitbang"})
    void itsSpiDecoderReturnsTheBytesThatWeShifted(String link) throws Exception {
        String decoded = Program.shell(
                folder,
                "bareglass show 12:34 --for 20ms --vcd a.vcd --set wiring.link=" + link + " >/dev/null; "
                        + "sigrok-cli -I vcd -i a.vcd -P spi:clk=SRCLK:mosi=SER -A spi=mosi-data");

        // The glass pins of 1, 2, the colon, 3 and 4 in the data sheet; pin n is bit n-1.
        long dark = IntStream.of(34, 7, 30, 29, 10, 9, 32, 28, 25, 24, 15, 14, 27, 20, 19, 22, 23)
                .mapToLong(pin -> 1L << pin - 1)
                .sum();
        String cycle = String.format("%010X%010X", dark, dark ^ 0xFF_FFFF_FFFFL);
        assertThat(decoded.replaceAll("spi-1: |\n", "")).isEqualTo("0000000000" + cycle + cycle + "0000000000");
    }

    @Test
    void aTraceThatItRewritesReplaysToTheSamePicture() throws Exception {
        Program.shell(
                folder,
                "bareglass show 12:34 --for 300ms --vcd ours.vcd >/dev/null;"
                        + " sigrok-cli -I vcd:downsample=100 -i ours.vcd -C SER=D0,SRCLK=D1,RCLK=D2,OE=D3 -O"
                        + " vcd -o theirs.vcd");
        assertThat(Files.readString(folder.resolve("theirs.vcd"))).contains("libsigrok", "100 ns");
        Outcome.of(
                        "replay",
                        folder.resolve("theirs.vcd").toString(),
                        "--json",
                        "--map",
                        "D0=SER,D1=SRCLK,D2=RCLK,D3=OE")
                .assertShowed("12:34");
    }

    @ParameterizedTest
    @ValueSource(strings = {"hd44780-16x2", "hd44780-20x4-i2c", "static-595"})
    void aSessionThatItSavesReplaysAsItIs(String board) throws Exception {
        Program.shell(
                folder,
                "bareglass show 12:34 --for 300ms --vcd ours.vcd --board " + board
                        + " >/dev/null; sigrok-cli -I vcd:downsample=50 -i ours.vcd -o theirs.sr");

        Outcome outcome = Outcome.of("replay", folder.resolve("theirs.sr").toString(), "--json", "--board", board);

        assertThat(outcome.text()).startsWith("12:34");
        assertThat(outcome.strings("violations")).isEmpty();
    }
}
