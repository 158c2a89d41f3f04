package dev.bareglass.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bareglass.boards.Board;
import dev.bareglass.boards.internal.CheckedBoard;
import dev.bareglass.firmware.Display;
import dev.bareglass.firmware.TestPattern;
import dev.bareglass.hal.Backend;
import dev.bareglass.hal.ScanOut;
import dev.bareglass.hal.mock.MockBackend;
import dev.bareglass.hal.mock.PinListener;
import dev.bareglass.hal.mock.VirtualClock;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A Pi 5's DPI, as the kernel's virtual display with that driver's ways: see emulated-pi/prepare. What is on the pins
 * is judged by the display's own checksum of each frame that it scans out. Its frames last over 100 ms.
 */
@Tag("emulated")
class Pi5DpiIT {
    private static final Map<String, String> KEYS = Map.of("drive.player", "dpi", "drive.self_check", "false");

    /** A change is two flips of three steps each. The first two changes are to the idle page and the first picture. */
    private static final String JOB = """
            with_gpiomem; with_pi5_display; mount -t debugfs none /sys/kernel/debug
            crc=/sys/kernel/debug/dri/0/crtc-0/crc; pan=/sys/class/graphics/fb0/pan
            show() { bareglass pattern walk --every 700ms --board static-gpio --set drive.player=dpi \\
              --set drive.self_check=false --backend diozero "$@"; }
            watch() { cat $crc/data >/tmp/frames & watcher=$!; sleep 0.5; }
            seen() { sleep 1; kill $watcher; wait $watcher || true
              echo "$1:" $(tr -cd ' 0-9a-fx\\n' </tmp/frames | cut -d' ' -f2 | uniq); }
            warnings() { echo "warnings $1: $(dmesg -c | grep -c 'vblank wait timed out')"; }

            yes | dd of=/dev/fb0 bs=576 seek=549 count=549 iflag=fullblock 2>/dev/null
            echo 0,0 >$pan; echo auto >$crc/control; watch
            echo 0,549 >$pan; echo 0,549 >$pan; seen panned; warnings panned
            echo 0,0 >$pan; dmesg -c >/dev/null

            watch; show --for 2s; seen run; warnings run
            for step in 1 2 3 4 5 6; do
              echo $((12 + step)) >/sys/module/rp1dpi/parameters/kill_in
              watch; show || echo "status $?"; seen killed
            done
            (exec 3<>/dev/dri/card0; show || echo "held: status $?")
            """;

    @TempDir
    Path folder;

    @Test
    void everyFrameIsAWholePageAndAKillAtAnyStepLeavesAPicturePlaying() throws Exception {
        Program.require("qemu-system-aarch64");
        List<String> pages = checksumsOfPages();
        String idle = pages.get(0);
        List<String> pictures = pages.stream().distinct().skip(1).toList();

        String console =
                new EmulatedPi(folder, "CMDLINE='video=Virtual-1:144x549MR-32@8 fbcon=map:9'").boot(Program.APP, JOB);

        // The model does have the two faults.
        assertThat(frames(console, "panned")).containsExactly(List.of(idle));
        assertThat(console).containsPattern("warnings panned: [1-9]");

        assertThat(frames(console, "run").get(0))
                .startsWith(idle)
                .endsWith(idle)
                .hasSizeGreaterThan(3)
                .isSubsetOf(pages);
        assertThat(console).contains("warnings run: 0");
        assertThat(console.lines()).filteredOn("status 137"::equals).hasSize(6);
        List<List<String>> killed = frames(console, "killed");
        assertThat(killed).hasSize(6);
        for (int step = 0; step < 6; step++) {
            List<String> run = killed.get(step);
            String old = run.get(run.indexOf(idle) + 1);
            String last = run.get(run.size() - 1);
            assertThat(run).isSubsetOf(pages);
            // The first page is rewritten after the third step.
            assertThat(last).isIn(pictures);
            assertThat(last.equals(old))
                    .as("step %d leaves the old picture", step + 1)
                    .isEqualTo(step < 3);
        }
        assertThat(console).containsSubsequence("another program holds the display", "held: status 1");
    }

    private static List<List<String>> frames(String console, String label) {
        return console.lines()
                .filter(line -> line.startsWith(label + ": "))
                .map(line -> Stream.of(line.split(" ", -1)).skip(1).toList())
                .toList();
    }

    /** Of the pages that the same run writes on the mock, each of which has passed the proof of no DC. */
    private static List<String> checksumsOfPages() {
        List<String> sums = new ArrayList<>();
        VirtualClock clock = new VirtualClock();
        Backend mock = new MockBackend(clock, PinListener.NONE);
        Board board = Board.load("static-gpio", KEYS);
        ScanOut scan = mock.scanOut(ScanOut.PINS, CheckedBoard.modeOf(board).orElseThrow());
        ScanOut recording = standIn(ScanOut.class, (proxy, method, arguments) -> {
            if (method.getName().equals("write")) {
                sums.add(checksum((int[]) arguments[0]));
            }
            return method.invoke(scan, arguments);
        });
        Backend backend = standIn(
                Backend.class,
                (proxy, method, arguments) ->
                        method.getName().equals("scanOut") ? recording : method.invoke(mock, arguments));
        try (Display lcd = board.open(backend)) {
            for (int step = 0; step < 10; step++) {
                clock.advance(Duration.ofMillis(200));
                lcd.showPattern(TestPattern.WALK, step);
            }
        }
        return sums;
    }

    private static <T> T standIn(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }

    /** vkms widens a pixel to 16 bits each of alpha, red, green and blue, and takes a CRC-32 with no inversions. */
    private static String checksum(int[] page) {
        int sum = 0;
        for (int levels : page) {
            int pixel = 0xFF00_0000 | levels >>> 4;
            for (int half = 0; half < 8; half++) {
                sum ^= pixel >>> (24 - half / 2 * 8) & 0xFF;
                for (int bit = 0; bit < 8; bit++) {
                    sum = sum >>> 1 ^ (sum & 1) * 0xEDB88320;
                }
            }
        }
        return String.format("0x%08x", sum);
    }
}
