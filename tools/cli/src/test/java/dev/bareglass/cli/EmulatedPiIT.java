package dev.bareglass.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The built product on an emulated Pi 3, judged by register writes that are recorded from outside. */
@Tag("emulated")
class EmulatedPiIT {
    @TempDir
    Path folder;

    @BeforeAll
    static void needsQemu() {
        Program.require("qemu-system-aarch64");
    }

    @ParameterizedTest
    @CsvSource({
        "static-gpio, diozero, with_gpiomem, 4.2",
        "static-gpio, diozero, true, 4.2",
        "static-595, diozero, with_gpiomem; with_spi, 12:34",
        "static-595, diozero, with_spi, 12:34",
        "static-timeshare, diozero, with_gpiomem, H1:2.3",
        "static-timeshare, diozero, true, H1:2.3",
        "mux-half-bias, diozero, with_gpiomem, 456",
        "mux-half-bias, diozero, true, 456",
        "mux-half-bias, pi4j, true, 456",
        "hd44780-16x2, diozero, with_gpiomem, Hello Pi 3!",
        "hd44780-20x4-i2c, diozero, with_i2c, Hello Pi 3!",
        "dots-16x2, diozero, with_gpiomem, Hello Pi 3!",
    })
    void showsItsTextAndParks(String board, String backend, String devices, String text) throws Exception {
        // Pin by pin, diozero waits for a kernel thread at each release. A Pi has an idle core for that thread, where
        // the emulator's cores take turns of milliseconds. So here the JVM's other threads give way to it.
        String yielding = board.equals("mux-half-bias") && backend.equals("diozero") && devices.equals("true")
                ? "chrt --idle 0 "
                : "";
        boot(devices + "; " + yielding + "sh /app/bareglass show '" + text + "' --board " + board + " --backend "
                + backend + " --for 4s");
        Outcome replayed = replay(board);
        assertThat(yielding.isEmpty() ? replayed.text().strip() : textBeforeTheExit(board))
                .isEqualTo(text);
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

    @ParameterizedTest
    @CsvSource({
        "static-gpio, diozero, 4.2",
        "static-gpio, pi4j, 4.2",
        "mux-half-bias, diozero, 456",
        "mux-half-bias, pi4j, 456"
    })
    void aPi4ShowsItsTextAndParks(String board, String backend, String text) throws Exception {
        String console = new EmulatedPi(folder, "PI=4 CORES=1")
                .boot(
                        Program.APP,
                        "with_gpiomem; bareglass show " + text + " --board " + board + " --backend " + backend
                                + " --for 4s");

        assertThat(console).contains("Raspberry Pi 4").doesNotContain("one by one");
        replay(board).assertShowed(text);
    }

    /** QEMU has no pulls: an input reads as its output latch. Its cores take turns, so a busy drive may go unseen. */
    @Test
    void onAPi4TheSelfTestRunsThroughTheRegistersAndItsReportNamesNobody() throws Exception {
        String console = new EmulatedPi(folder, "PI=4").boot(Program.APP, """
                with_gpiomem; hostname attic
                bareglass selftest --board static-gpio --report /tmp/bug.json || true; cat /tmp/bug.json
                """);

        assertThat(console)
                .containsSubsequence(
                        "OK    model",
                        "OK    wiring",
                        "OK    drive, idle",
                        "drive, busy",
                        "OK    parking",
                        "PASS: ",
                        "\"model\": \"Raspberry Pi 4",
                        "diozero-core-1.4.1")
                .doesNotContain("attic");
    }

    @Test
    void whatItMeasuresOnItsOwnPadsAgreesWithTheTraceFromOutside() throws Exception {
        String console = new EmulatedPi(folder, "CORES=1")
                .boot(
                        Program.APP,
                        "with_gpiomem; bareglass show 4.2 --board static-gpio --backend diozero"
                                + " --measure --json --for 1s");

        Outcome measured = new Outcome(
                0,
                console.lines().filter(line -> line.startsWith("{")).findFirst().orElseThrow(),
                "");
        Outcome traced = replay("static-gpio");
        System.out.println("Measured on the emulated Pi: " + measured.out() + "\nTraced: " + traced.out());
        traced.assertShowed(measured.text());
        assertThat(measured.strings("violations")).isEmpty();
        // It shares its one core with the player and the compiler, so it must find that it was held up.
        assertThat(measured.number("seen_percent")).isStrictlyBetween(10.0, 100.0);
        assertThat(measured.json().get("on_rms_v")).isEqualTo(traced.json().get("on_rms_v"));
        assertThat(measured.number("cycle_hz")).isCloseTo(traced.number("cycle_hz"), within(0.1));
        assertThat(measured.number("worst_dc_mv"))
                .isCloseTo(traced.number("worst_dc_mv"), within(measured.number("dc_bound_mv")));
    }

    /** One boot for all, since each has pins or an address of its own. */
    @Test
    void theControllerBoardsShowTheirText() throws Exception {
        String console = boot("""
                with_gpiomem; with_i2c
                bareglass show 123.456 --level battery=2 --board ht1621-6-digit --backend diozero --for 100ms
                bareglass show 12:34 --board pcf8576-static --backend diozero --for 100ms
                bareglass show 'Hello Pi 3!' --backlight orange --board grove-16x2-rgb --backend pi4j --for 100ms
                echo quit | bareglass probe --module --json --backend diozero || true
                """);
        replay("ht1621-6-digit").assertShowed("123.456");
        replay("pcf8576-static").assertShowed("12:34");
        Outcome grove = replay("grove-16x2-rgb");
        grove.assertShowed("Hello Pi 3!     \n" + " ".repeat(16));
        assertThat(grove.json().get("backlight_colour").getAsString()).isEqualTo("#ff8000");
        // The emulator's SDA always reads low, so every address seems to answer.
        assertThat(console).contains("\"answering\": [\"0x08\"", "\"0x77\"]");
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

    @Test
    void aSoakOnRealPinsWorksOutItsPictureAndDc() throws Exception {
        assertThat(boot("with_gpiomem; bareglass pattern all --board static-gpio --backend diozero --for 2s"))
                .contains("computed from the drive, reads \"8.8\"", "worst DC 0.", " stalls");
    }

    @ParameterizedTest
    @ValueSource(strings = {"diozero", "pi4j"})
    void theUnpackedPackageShowsTextRefusesASecondProcessAndParksAfterSigkill(String backend) throws Exception {
        Program.shell(
                folder,
                "dpkg-deb -x " + Program.TOOLS + "/package/target/bareglass_*_all.deb app; cp -r " + Program.APP
                        + "/../test-classes app");

        String console = pi().boot(folder.resolve("app"), """
                with_gpiomem
                run="/app/usr/bin/bareglass show 4.2 --board static-gpio --backend %1$s"
                $run --cpu 1 &
                first=$!
                until grep -qs bareglass-play /proc/$first/task/*/comm; do sleep 0.2; done; sleep 1
                $run --for 1s || echo "second process: status $?"
                echo "real-time threads: $(cat /proc/$first/task/*/stat | sed 's/.*) //' | cut -d' ' -f39 | grep -c 1)"
                kill -9 $first; sleep 0.01
                java -cp '/app/usr/share/bareglass/lib/*:/app/test-classes' dev.bareglass.cli.LeftDriven
                /app/usr/bin/bareglass park --board static-gpio --backend %1$s
                """.formatted(backend));
        assertThat(console)
                .containsSubsequence(
                        "GPIO 9 is in use",
                        "second process: status 1",
                        "real-time threads: 1",
                        "static-gpio is parked");
        Outcome replayed = pi().replay("static-gpio");
        assertThat(replayed.strings("violations")).noneMatch(sentence -> sentence.contains("not parked"));

        // Up to the kill, the first process was undisturbed; and without park, the glass would have stayed driven.
        String vcd = Files.readString(folder.resolve("pins.vcd"));
        Path untilPark =
                Files.writeString(folder.resolve("killed.vcd"), vcd.substring(0, vcd.lastIndexOf("\n1B\n") + 4));
        Outcome killed = Outcome.of("replay", untilPark.toString(), "--board", "static-gpio", "--json");
        assertThat(killed.text()).isEqualTo("4.2");
        assertThat(killed.number("cycle_hz")).isCloseTo(60, within(0.1));
        assertThat(killed.strings("violations")).anyMatch(sentence -> sentence.contains("not parked"));
    }

    /**
     * Even at idle priority, a busy JVM holds the kernel's thread up for a tick now and then, and the picture flickers.
     * The JVM is busy as it starts and as it exits, so the picture is read half a second before the trace ends.
     */
    private String textBeforeTheExit(String board) throws Exception {
        List<String> lines = Files.readAllLines(folder.resolve("pins.vcd"));
        ToLongFunction<String> nanos = line -> line.startsWith("#") ? Long.parseLong(line.substring(1)) : 0;
        long until = lines.stream().mapToLong(nanos).max().orElseThrow() - 500_000_000;
        Path excerpt = Files.write(
                folder.resolve("resting.vcd"),
                lines.stream()
                        .takeWhile(line -> nanos.applyAsLong(line) < until)
                        .toList());
        return Outcome.of("replay", excerpt.toString(), "--excerpt", "--board", board, "--json")
                .text();
    }

    private String boot(String job) throws Exception {
        return new EmulatedPi(folder, "CORES=1").boot(Program.APP, job);
    }

    private Outcome replay(String board) throws Exception {
        return pi().replay(board);
    }

    private EmulatedPi pi() {
        return new EmulatedPi(folder);
    }
}
