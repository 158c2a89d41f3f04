package dev.bareglass.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The installed package under Debian's systemd, on the emulated Pi. */
@Tag("emulated")
class ServiceIT {
    /** udev gives the nodes to these groups, as the rules of Raspberry Pi OS or of Ubuntu do. */
    private static String install(String gpio, String spi, String i2c) {
        return """
            load spi-bitbang spi-gpio i2c-algo-bit i2c-gpio
            /usr/bin/dpkg --install --force-depends /app/bareglass_*_all.deb >/dev/null 2>&1
            printf 'KERNEL=="%%s*", GROUP="%%s", MODE="0660"\\n' gpio %s spidev %s i2c- %s \\
              >/lib/udev/rules.d/99-pi.rules
            udevadm control --reload; udevadm trigger --settle -s gpio -s spidev
            """.formatted(gpio, spi, i2c) + SHORTHAND;
    }

    /** Without /dev/gpiomem, as under a kernel that lacks it. */
    private static final String INSTALL = "echo 'install raspberrypi-gpiomem /bin/false' >/lib/modprobe.d/none.conf\n"
            + install("gpio", "spi", "i2c");

    private static final String SHORTHAND = """
            start() {
              cp /usr/share/bareglass/examples/boards/$1.toml /etc/bareglass/board.toml
              sed -i "s/^COMMAND=serve/& --text $2/" /etc/bareglass/service.conf
              systemctl start bareglass
            }
            property() { systemctl show --value --property $1 bareglass; }
            state() { echo "$(property ActiveState) after $(property NRestarts) restarts"; }
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void needsQemuAndThePackage() throws Exception {
        Program.require("qemu-system-aarch64");
        Program.shell(folder, "mkdir app; cp " + Program.TOOLS + "/package/target/bareglass_*_all.deb app");
    }

    @Test
    void halfBiasStaysUpUnprivilegedAtRealTimePriorityAndStartsNoProcess() throws Exception {
        String console = pi().boot(folder.resolve("app"), INSTALL + """
                start mux-half-bias 456
                pid=$(property MainPID)
                # A process adds its page faults to its parent's count when it ends.
                faults() { cut -d' ' -f11 /proc/$pid/stat; }
                before=$(faults); sleep 30
                state
                echo "faults of children: $(($(faults) - before))."
                echo "user $(stat -c %u /proc/$pid), with $(grep CapEff /proc/$pid/status | cut -f2)"
                echo "priorities:" $(cat /proc/$pid/task/*/stat | sed 's/.*) //' | cut -d' ' -f38 | grep -vx 0).
                systemctl stop bareglass
                journalctl --output cat --unit bareglass | grep WARN
                """);

        assertThat(console)
                .containsSubsequence(
                        "active after 0 restarts", "faults of children: 0.", "priorities: 50.", "written one by one")
                .containsPattern("user 6\\d{4}, with 0{16}");

        // diozero waits for a kernel thread at each release, so the picture flickers while the JVM starts and stops.
        Outcome whole = pi().replay("mux-half-bias");
        assertThat(whole.strings("violations")).allMatch(sentence -> sentence.startsWith("Ghosting"));
        assertThat(whole.number("worst_dc_mv")).isLessThanOrEqualTo(1);
        List<String> trace = Files.readAllLines(folder.resolve("pins.vcd"));
        List<String> readings = new ArrayList<>();
        for (int tenths = 5; tenths < 10; tenths++) {
            readings.add(replay("mux-half-bias", trace.subList(0, trace.size() * tenths / 10))
                    .text());
        }
        assertThat(readings).filteredOn("456"::equals).hasSizeGreaterThan(2);
    }

    @Test
    void aFrozenOrKilledServiceIsParkedAndRestartedWithTheTextThatWasSent() throws Exception {
        String console = pi().boot(folder.resolve("app"), INSTALL + """
                start static-595 0
                /usr/bin/bareglass send 12:34
                for signal in STOP KILL; do
                  sleep 2; pid=$(property MainPID); kill -$signal $pid
                  while [ -d /proc/$pid ] || [ "$(property ActiveState)" != active ] ||
                    [ "$(property MainPID)" = $pid ]; do sleep 1; done
                  state
                done
                sleep 2; systemctl restart bareglass
                sleep 2; systemctl stop bareglass
                """);
        assertThat(console).containsSubsequence("active after 1 restarts", "active after 2 restarts");

        // With outputs that persist, as on a Pi, only the service's own park can end the DC.
        List<String> trace = Files.readAllLines(pi().vcd("bareglass wiring static-595 --json", "--persist"));
        List<Spell> spells = Spell.of(trace);
        assertThat(spells).hasSize(4);
        for (Spell spell : spells) {
            Outcome running = replay("static-595", trace.subList(0, spell.lastLatchLine()));
            assertThat(running.text()).isEqualTo("12:34");
            assertThat(running.strings("violations")).anyMatch(sentence -> sentence.contains("not parked"));
            assertThat(replay("static-595", trace.subList(0, spell.offLine() + 1))
                            .strings("violations"))
                    .noneMatch(sentence -> sentence.contains("not parked"));
        }
        System.out.printf(
                "From the last edge to 0 V, in guest time: %.1f s after SIGSTOP, %.1f s after SIGKILL%n",
                spells.get(0).stuckSeconds(), spells.get(1).stuckSeconds());
    }

    @Test
    void onUbuntuItLoadsItsModulesShowsTextAndOutlastsALoosePlug() throws Exception {
        String console = pi().boot(folder.resolve("app"), install("dialout", "dialout", "dialout") + """
                with_quirks; ls /dev/i2c-1 /dev/gpiomem || true
                start hd44780-20x4-i2c First
                stat -c '%G %n' /dev/i2c-1 /dev/gpiomem
                echo 1 >/sys/module/quirks/parameters/silent; sleep 2
                echo "idle: $(wget -qO- 127.0.0.1:8080/api/state | grep -o '"fault[^;]*')"
                /usr/bin/bareglass send Latest || echo "send: status $?"
                sleep 3; echo 0 >/sys/module/quirks/parameters/silent; sleep 2
                echo "back: $(wget -qO- 127.0.0.1:8080/api/state | grep -c fault) faults"
                state; systemctl stop bareglass
                journalctl --output cat --unit bareglass | grep WARN
                echo 'pi:x:1000:1000::/tmp:/bin/sh' >>/etc/passwd
                su pi -c '/usr/bin/bareglass park --board static-gpio --backend pi4j' || true
                """);

        assertThat(console)
                .containsSubsequence(
                        "No such file",
                        "dialout /dev/i2c-1",
                        "dialout /dev/gpiomem",
                        "idle: \"fault\": \"the I2C device at 0x27 on bus 1 did not answer",
                        "the text is kept",
                        "send: status 1",
                        "back: 0 faults",
                        "active after 0 restarts",
                        "the display answers again",
                        "sudo adduser $USER dialout")
                .containsOnlyOnce("trying again every second")
                .doesNotContain("one by one");
        assertThat(pi().replay("hd44780-20x4-i2c").text().strip()).isEqualTo("Latest");
    }

    /** A stretch of the trace in which OE was on and the picture moved, by its lines. */
    private record Spell(int lastLatchLine, int offLine, double stuckSeconds) {
        static List<Spell> of(List<String> trace) {
            List<Spell> spells = new ArrayList<>();
            long now = 0;
            long latchedAt = 0;
            int latchLine = 0;
            boolean on = false;
            for (int index = 0; index < trace.size(); index++) {
                String line = trace.get(index);
                if (line.startsWith("#")) {
                    now = Long.parseLong(line.substring(1));
                } else if (line.equals("1C")) {
                    latchedAt = now;
                    latchLine = index;
                } else if (line.equals("1D") && on) {
                    spells.add(new Spell(latchLine, index, (now - latchedAt) / 1e9));
                }
                on = line.equals("0D") || (on && !line.equals("1D"));
            }
            return spells;
        }
    }

    private Outcome replay(String board, List<String> trace) throws IOException {
        return Outcome.of(
                "replay", Files.write(folder.resolve("part.vcd"), trace).toString(), "--board", board, "--json");
    }

    private EmulatedPi pi() {
        return new EmulatedPi(folder, "SYSTEM=systemd");
    }
}
