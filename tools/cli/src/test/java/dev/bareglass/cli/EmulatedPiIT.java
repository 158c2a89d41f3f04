package dev.bareglass.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The built product on an emulated Pi 3, judged by register writes that are recorded from outside. */
class EmulatedPiIT {
    @TempDir
    Path folder;

    @BeforeAll
    static void needsQemu() {
        Program.require("qemu-system-aarch64");
    }

    @ParameterizedTest
    @CsvSource({
        "static-gpio, with_gpiomem, 4.2",
        "static-gpio, true, 4.2",
        "static-595, with_gpiomem; with_spi, 12:34",
        "static-595, with_spi, 12:34",
        "static-timeshare, with_gpiomem, H1:2.3",
        "static-timeshare, true, H1:2.3",
        "mux-half-bias, with_gpiomem, 456",
        "mux-half-bias, true, 456",
        "hd44780-16x2, with_gpiomem, Hello Pi 3!",
        "hd44780-20x4-i2c, with_i2c, Hello Pi 3!",
        "dots-16x2, with_gpiomem, Hello Pi 3!",
    })
    void showsItsTextAndParks(String board, String devices, String text) throws Exception {
        boot(devices + "; bareglass show '" + text + "' --board " + board + " --backend diozero --for 2s");
        Outcome replayed = replay(board);
        assertThat(replayed.text().strip()).isEqualTo(text);
        replayed.assertShowed(replayed.text());

        if (board.equals("mux-half-bias")) {
            assertThat(Files.readAllLines(folder.resolve("pins.vcd")))
                    .as("COM1 is released")
                    .filteredOn("zA"::equals)
                    .hasSizeGreaterThan(100);
        }

        // The kernel sets or clears one pin at a time; only our register path moves several, where a bus does not.
        boolean masked = Pattern.compile("addr 0x\\w*(?:1c|28) value 0x(\\w+) size 4 name 'bcm2835_gpio'")
                .matcher(Files.readString(folder.resolve("out/trace")))
                .results()
                .anyMatch(write -> Long.bitCount(Long.parseLong(write.group(1), 16)) > 1);
        assertThat(masked).isEqualTo(devices.equals("with_gpiomem"));
    }

    @Test
    void bitBangsAndParksOnSigtermAndSaysWhatIsMissing() throws Exception {
        String console = boot("""
                with_gpiomem
                bareglass show 1 --backend diozero || echo "status $?"
                bareglass show 1 --board static-595 --backend diozero || echo "status $?"
                bareglass show 12:34 --board static-595 --set wiring.link=bitbang --backend diozero &
                sleep 5; killall java; wait $!
                """);
        assertThat(console)
                .containsSubsequence(
                        "add --board",
                        "status 2",
                        "/dev/spidev0.0 does not exist; turn SPI on",
                        "status 1",
                        "is parked");
        replay("static-595").assertShowed("12:34");
    }

    private String boot(String job) throws Exception {
        Files.writeString(folder.resolve("job.sh"), job);
        Program.shell(
                folder,
                Program.TOOLS + "/emulated-pi/run " + Program.APP
                        + " job.sh out || { tail -n 30 out/console; false; }");
        return Files.readString(folder.resolve("out/console"), StandardCharsets.ISO_8859_1);
    }

    private Outcome replay(String board) throws Exception {
        Program.shell(
                folder,
                "bareglass wiring " + board + " --json | " + Program.TOOLS
                        + "/emulated-pi/trace-to-vcd out/trace >pins.vcd");
        return Outcome.of("replay", folder.resolve("pins.vcd").toString(), "--board", board, "--json");
    }
}
