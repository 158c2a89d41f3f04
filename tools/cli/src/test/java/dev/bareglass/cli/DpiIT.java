package dev.bareglass.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** DPI against a real kernel's framebuffer layer. Its virtual display moves no pin, so a page is read and replayed. */
@Tag("emulated")
class DpiIT {
    private static final String BOARD = "dots-32x16";

    /** udev's part is played by running the rule's own commands. */
    private static final String JOB = """
            with_gpiomem; with_display
            echo 'pi:x:1000:44::/tmp:/bin/sh' >>/etc/passwd; echo 'video:x:44:' >>/etc/group
            chgrp video /dev/fb0 /dev/gpio*; chmod 660 /dev/fb0 /dev/gpio*; chmod -R a+rX /app
            as_pi() { su pi -c "exec /app/usr/bin/bareglass $* --board dots-32x16"; }
            unwatched='--set drive.self_check=false'
            pan=/sys/class/graphics/fb0/pan
            as_pi doctor | grep dpi
            grep -o 'RUN+="[^"]*' /app/lib/udev/rules.d/60-bareglass.rules |
              sed 's/RUN+="//; s#%p#/class/graphics/fb0#g' | sh
            (exec 3<>/dev/dri/card0; as_pi doctor | grep dpi)

            as_pi show Hello --backend diozero || echo "self-check: status $?"

            until_flipped() { was=$(cat $pan); while [ $(cat $pan) = $was ]; do sleep 0.02; done; }
            as_pi show Hello Pi3 --backend diozero $unwatched &
            until_flipped; until_flipped; sleep 2
            echo "user $(stat -c %u /proc/$(pidof java))"
            killall -9 java; wait
            stride=$(cat /sys/class/graphics/fb0/stride)
            dd if=/dev/fb0 of=/tmp/page bs=$stride skip=$(cut -d, -f2 $pan) count=1021 2>/dev/null
            echo "page: $(gzip </tmp/page | base64 | tr -d '\\n')."
            as_pi park --backend diozero

            (until_flipped; until_flipped; sleep 1
             for page in 0 1021; do echo x | dd of=/dev/fb0 bs=$stride seek=$page conv=notrunc; done) 2>/dev/null &
            as_pi show Hello --backend pi4j $unwatched --for 20s || echo "drawn on: status $?"
            """;

    @TempDir
    Path folder;

    @Test
    void anUnprivilegedRunLeavesAPageThatIsItsTextWithNoDc() throws Exception {
        Program.require("qemu-system-aarch64");
        Program.shell(folder, "dpkg-deb -x " + Program.TOOLS + "/package/target/bareglass_*_all.deb app");
        String printed = Outcome.of("wiring", BOARD)
                .out()
                .lines()
                .filter(line -> line.contains("video="))
                .findFirst()
                .orElseThrow();
        EmulatedPi pi = new EmulatedPi(folder, "CMDLINE='" + printed.strip().replace("DPI-1", "Virtual-1") + "'");

        String console = pi.boot(folder.resolve("app"), JOB);

        assertThat(console)
                .containsSubsequence(
                        "has two pages of 624x1021",
                        "no permission to flip /dev/fb0",
                        "FAIL",
                        "dpi holder",
                        "resource busy",
                        "the glass stays off, because GPIO 17 is high for 0 %",
                        "self-check: status 1",
                        "user 1000",
                        "is parked",
                        "another program has drawn on the framebuffer",
                        "drawn on: status 1");
        // VLCD is the sixth wire. It is on only in the two runs that are not watched.
        String supply = Files.readAllLines(pi.vcd("bareglass wiring " + BOARD + " --json", "--persist")).stream()
                .filter(line -> line.matches("[01]F"))
                .collect(Collectors.joining());
        assertThat(supply).isEqualTo("0F1F0F1F0F");

        Matcher page = Pattern.compile("page: ([\\w+/=]+)\\.").matcher(console);
        assertThat(page.find()).isTrue();
        Files.write(folder.resolve("page.gz"), Base64.getDecoder().decode(page.group(1)));
        Program.shell(
                folder,
                "gunzip page.gz; bareglass wiring " + BOARD + " --json | " + Program.TOOLS
                        + "/emulated-pi/page-to-vcd page 0.4 VLCD=1 >page.vcd");
        Outcome replayed =
                Outcome.of("replay", folder.resolve("page.vcd").toString(), "--board", BOARD, "--excerpt", "--json");
        assertThat(replayed.text().split("\\s+")).containsExactly("Hello", "Pi3");
        assertThat(replayed.number("worst_dc_mv")).isLessThanOrEqualTo(0.1);
        assertThat(replayed.number("frame_hz")).isEqualTo(60);
        assertThat(replayed.strings("violations")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"dots-32x16, 17 22 23 24 27", "static-595, 10 11 25"})
    void theOverlayCompilesAndGivesDpiOnlyTheBoardsPins(String board, String pins) throws Exception {
        Program.require("qemu-system-aarch64");

        String read = Program.shell(
                folder,
                "bareglass wiring " + board + " --set drive.player=dpi --overlay o.dts >/dev/null; "
                        + """
                dtc -@ -o o.dtbo o.dts 2>&1
                # Debian's tree has lost its labels, which a Pi's keeps.
                { dtc -q -O dts $(%s/emulated-pi/prepare)/bit-banged.dtb
                  echo 'dpi: &{/soc/dpi@7e208000} {}; gpio: &{/soc/gpio@7e200000} {};'; } | dtc -q -@ -o pi.dtb
                fdtoverlay -i pi.dtb -o merged.dtb o.dtbo
                fdtget merged.dtb /soc/gpio@7e200000/bareglass-pins brcm,pins \\
                  /soc/dpi@7e208000 status /panel/panel-timing clock-frequency
                """.formatted(Program.TOOLS));

        assertThat(read.lines()).containsExactly(pins, "okay", "4800000");
    }
}
