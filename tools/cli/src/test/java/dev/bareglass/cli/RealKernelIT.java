package dev.bareglass.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a Pi's kernel and its 32-bit system do to a program, on the emulated Pi. */
@Tag("emulated")
class RealKernelIT {
    @TempDir
    Path folder;

    @BeforeAll
    static void needsQemu() {
        Program.require("qemu-system-aarch64");
    }

    @Test
    void aBusThatLostItsPinsIsRefusedWithTheGlassOff() throws Exception {
        EmulatedPi pi = new EmulatedPi(folder, "BUSES=controllers");
        String console = pi.boot(Program.APP, """
                with_spi
                try() { bareglass "$@" || echo "status $?"; }
                try doctor --board static-595 --backend pi4j | grep ' spi '
                try show 1 --board dots-16x2 --backend diozero --set wiring.link=spi \\
                  --set wiring.gpio.D=20 --set wiring.gpio.CL2=21
                try show 1 --board static-595 --backend pi4j --for 10ms --set wiring.link=bitbang \\
                  --set wiring.gpio.OE=6
                try show 1 --board static-595 --backend pi4j
                try show 1 --board static-595 --backend diozero
                with_gpiomem
                try show 1 --board static-595 --backend diozero
                try doctor --board static-595 | grep ' spi '
                """);
        assertThat(console)
                .containsSubsequence(
                        "OK    spi",
                        "SPI1 has no mode 1",
                        "status 1",
                        "this takes pins from SPI0",
                        "SPI0 has lost its pins",
                        "; reboot",
                        "status 1",
                        "SPI0 has lost its pins",
                        "; reboot",
                        "status 1",
                        "SPI0 has lost its pins",
                        "pinctrl set 10,11 a0",
                        "status 1",
                        "FAIL  spi");
        assertNeverEnabled(pi);
    }

    @Test
    void aChainThatGivesNothingBackOrWhoseBusFailsToOpenIsNeverEnabled() throws Exception {
        EmulatedPi pi = new EmulatedPi(folder);
        String console = pi.boot(Program.APP, """
                with_spi
                for backend in diozero pi4j; do
                  bareglass show 1 --board static-595 --set wiring.gpio.RETURN=23 --backend $backend || echo "status $?"
                  # A node that refuses to be set up.
                  ln -sf /dev/null /dev/spidev1.0
                  bareglass show 1 --board static-595 --set wiring.gpio.SER=20 --set wiring.gpio.SRCLK=21 \\
                    --backend $backend || echo "status $?"
                done
                echo "left in /tmp: $(ls /tmp | wc -l)."
                """);
        assertThat(console)
                .containsSubsequence(
                        "RETURN, on GPIO 23, stayed low",
                        "status 1",
                        "spidev1.0 cannot be opened",
                        "status 1",
                        "stayed low",
                        "status 1",
                        "spidev1.0 cannot be opened",
                        "status 1",
                        "left in /tmp: 0.");
        assertNeverEnabled(pi);
    }

    /** The kernel's virtual display moves no pin, so only the registers can show what parking did to them. */
    @Test
    void aKernelThatKeepsADriversPinsNamesItAndGlassOnDpiIsStillParked() throws Exception {
        String board = "static-gpio --set drive.player=dpi --set drive.self_check=false";
        Program.shell(folder, "bareglass wiring " + board + " --overlay dpi.dts");
        EmulatedPi pi = new EmulatedPi(
                folder, "BUSES=controllers OVERLAY=dpi.dts CMDLINE='video=Virtual-1:144x549-32 fbcon=map:9'");

        String console = pi.boot(Program.APP, """
                with_gpiomem; with_display; with_quirks strict=1
                page() { dd if=/dev/fb0 bs=576 skip=$(cut -d, -f2 /sys/class/graphics/fb0/pan) count=549; }
                lit() { page 2>/dev/null | tr -d '\\0' | wc -c; }
                for backend in pi4j diozero; do
                  bareglass show 1 --board static-gpio --backend $backend || echo "claim: status $?"
                  dd if=/dev/zero of=/dev/fb0 bs=576 count=1098 2>/dev/null
                  bareglass show 88 --board %s --backend $backend &
                  until [ $(lit) != 0 ]; do sleep 0.1; done; sleep 0.5
                  yes | dd of=/dev/fb0 bs=576 count=1098 iflag=fullblock 2>/dev/null
                  wait $! || echo "$backend: status $?, $(lit) bytes lit"
                done
                """.formatted(board));

        String held =
                "GPIO 9 is held by the kernel's driver for dpi@7e208000; wire another pin, or take the DPI overlay";
        assertThat(console)
                .containsSubsequence(
                        held,
                        "claim: status 1",
                        "parked only until something draws",
                        "pi4j: status 1, 0 bytes lit",
                        held,
                        "the glass was parked",
                        "diozero: status 1")
                .doesNotContain("parking failed");
        List<String> trace = Files.readAllLines(pi.vcd("bareglass wiring static-gpio --json"));
        assertThat(trace.subList(trace.indexOf("#0"), trace.size()))
                .as("each of the 16 pins becomes an output once, and is low")
                .filteredOn(line -> line.matches("[01][A-P]"))
                .hasSize(16)
                .allMatch(line -> line.startsWith("0"));
    }

    private static void assertNeverEnabled(EmulatedPi pi) throws Exception {
        List<String> trace = Files.readAllLines(pi.vcd("bareglass wiring static-595 --json"));
        assertThat(trace).contains("$var wire 1 D OE $end", "1D").doesNotContain("0D");
    }

    @Test
    void bothBackendsShowTextFromA32BitJava() throws Exception {
        String ownLatch = "--set wiring.gpio.RCLK=24 --set wiring.gpio.OE=6";
        EmulatedPi pi = new EmulatedPi(folder, "SYSTEM=armhf CORES=1");
        String console = pi.boot(Program.APP, """
                with_gpiomem; with_spi; uname -m
                bareglass doctor --board static-595 | grep backend
                bareglass show 5678 --board static-595 --backend diozero --for 4s %s
                bareglass show 12:34 --board static-595 --backend pi4j --for 4s
                JAVA_OPTS=-Djava.io.tmpdir=/none bareglass doctor --board static-595 | grep backend
                """.formatted(ownLatch));
        assertThat(console)
                .containsSubsequence(
                        "aarch64", "diozero loads, into a Java for arm", "FAIL  backend", "/none is not writable");
        Path trace = pi.vcd("bareglass wiring static-595 --json " + ownLatch);
        Outcome.of(("replay " + trace + " --json " + ownLatch).split(" ")).assertShowed("5678");
        pi.replay("static-595").assertShowed("12:34");
    }

    @Test
    void anApplicationsOwnProcessesDoNotStopHalfBias() throws Exception {
        Program.shell(folder, "cp -r " + Program.APP + " app; cp -r " + Program.APP + "/../test-classes app");
        // Each release waits for a kernel thread, for which a Pi has an idle core. Here the JVM gives way to it.
        EmulatedPi pi = new EmulatedPi(folder, "CORES=1");
        pi.boot(
                folder.resolve("app"),
                "chrt --idle 0 java -cp '/app/lib/*:/app/test-classes' " + StartsProcesses.class.getName());
        Outcome replayed = pi.replay("mux-half-bias");
        assertThat(replayed.text()).isEqualTo("456");
        assertThat(replayed.strings("violations")).allMatch(sentence -> sentence.startsWith("Ghosting"));
    }
}
