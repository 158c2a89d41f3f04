package dev.bareglass.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The built product as a process on the real clock: signals, pipes and terminals. */
class ProcessIT {
    /** As on a Pi. Without it, the JVM's own threads can preempt the player inside a write. */
    private static final String PRIORITY = "--priority=50";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"INT", "TERM", "HUP"})
    void aSignalParksAndLeavesAWholeTrace(String signal) throws Exception {
        HostDelays.undisturbed(() -> {
                    Program show = startDriving("show", "12:34");
                    Program.shell(folder, "kill -TSTP " + show.pid() + "; sleep 2; kill -" + signal + " " + show.pid());
                    return show.await();
                })
                .assertShowed("12:34");
        Outcome.of("replay", folder.resolve("pins.vcd").toString(), "--json").assertShowed("12:34");
    }

    @ParameterizedTest
    @ValueSource(strings = {"static-gpio", "static-595", "static-timeshare"})
    void aFreezeOf100MillisecondsLeavesNoDc(String board) throws Exception {
        Outcome outcome = HostDelays.undisturbed(() -> {
            Program show = startDriving("show", "8.8", "--board", board, "--for", "10s");
            Program.shell(folder, "sleep 1; kill -STOP " + show.pid() + "; sleep 0.1; kill -CONT " + show.pid());
            return show.await();
        });

        assertThat(outcome.text()).endsWith("8.8");
        assertThat(outcome.number("worst_dc_mv")).isLessThanOrEqualTo(1);
        assertThat(outcome.json().getAsJsonObject("lateness_us").get("max").getAsDouble())
                .as("the freeze was felt")
                .isGreaterThan(90_000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"throw new IllegalStateException();", "System.exit(3);", ""})
    void aProgramThatNeverClosesStillParks(String ending) throws Exception {
        Files.writeString(folder.resolve("Careless.java"), """
                public class Careless {
                    public static void main(String[] arguments) throws Exception {
                        var clock = dev.bareglass.hal.Clock.system();
                        var pins = new dev.bareglass.hal.mock.MockBackend(clock, (t, on, up) -> System.out.println(up));
                        dev.bareglass.boards.Board.load("static-gpio").open(pins).show("88");
                        Thread.sleep(1000);
                        %s
                    }
                }
                """.formatted(ending));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> highPins = Program.run(folder, java, "-cp", Program.APP + "/lib/*", "Careless.java")
                .out()
                .lines()
                .toList();
        assertThat(highPins).hasSizeGreaterThan(3).endsWith("0");
    }

    @Test
    void anEndlessStreamIsPlottedInASmallHeap() throws Exception {
        assertThat(Program.shell(folder, "seq 3000000 | JAVA_OPTS=-Xmx16m bareglass plot - --board walsh-plot --json"))
                .contains("\"violations\": []");
    }

    @Test
    void runsOnJava25() throws Exception {
        String home = Program.shell(
                        folder,
                        "grep -lsE '^JAVA_VERSION=.(2[5-9]|[3-9][0-9])' \"${JAVA25_HOME:-.}/release\""
                                + " /usr/lib/jvm/*/release | head -n 1 || true")
                .strip();
        Assumptions.assumeTrue(!home.isEmpty() || System.getenv("CI") != null, "there is no Java 25; set JAVA25_HOME");
        Outcome outcome = HostDelays.undisturbed(() -> Program.run(
                folder,
                "env",
                "JAVA_HOME=" + Path.of(home).getParent(),
                Program.LAUNCHER,
                "show",
                "12:34",
                "--json",
                "--png",
                "a.png",
                "--realtime",
                PRIORITY,
                "--for",
                "3s"));
        outcome.assertShowed("12:34");
        assertThat(outcome.err().lines()).allMatch(line -> line.contains("real-time priority is not permitted"));
    }

    @Test
    void theWatchdogIsFedThroughSystemdsSocket() throws Exception {
        Program.require("systemd-notify");
        Files.writeString(folder.resolve("listen.py"), """
                import os, socket, subprocess, sys
                server = socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM)
                server.bind("notify")
                settings = dict(os.environ, NOTIFY_SOCKET=os.path.abspath("notify"), WATCHDOG_USEC="300000")
                run = subprocess.Popen([sys.argv[1], "clock", "--realtime"], env=settings, stdout=subprocess.DEVNULL)
                server.settimeout(60)
                print(*(server.recv(99).decode() for _ in range(6)))
                server.close()
                run.terminate()
                """);
        assertThat(Program.shell(folder, "python3 listen.py " + Program.LAUNCHER))
                .containsSubsequence("READY=1", "WATCHDOG=1", "WATCHDOG=1");
    }

    @Test
    void whereRealTimePriorityIsNotPermittedOneLineSaysSo() throws Exception {
        Outcome outcome = Program.run(
                folder,
                "bash",
                "-c",
                "ulimit -r 0; [ $UID != 0 ] || drop='setpriv --bounding-set -sys_nice'; $drop \"$0\" show 1"
                        + " --realtime --for 1s --priority 50",
                Program.LAUNCHER);
        assertThat(outcome.err().lines()).singleElement().asString().contains("real-time priority is not permitted");
        assertThat(outcome.status()).isZero();
    }

    @Test
    void aProgramAsksForPriorityAndACpuWithNoProperty() throws Exception {
        for (String program : List.of("chrt", "taskset")) {
            Files.writeString(folder.resolve(program), "#!/bin/sh\necho \"$@\" >>asked\n")
                    .toFile()
                    .setExecutable(true);
        }
        Files.writeString(folder.resolve("Urgent.java"), """
        public class Urgent {
            public static void main(String[] none) {
                var backend = dev.bareglass.hal.Backend.named("mock").withPriority(70).withCpu(1);
                dev.bareglass.boards.Board.load("static-gpio").open(backend).close();
            }
        }
        """);

        assertThat(Program.shell(folder, "PATH=$PWD:$PATH java -cp '" + Program.APP + "/lib/*' Urgent.java; cat asked"))
                .contains("--cpu-list --pid 1 ", "--fifo --pid 70 ");
    }

    @Test
    void aPcHasNoPiGpio() throws Exception {
        Assumptions.assumeFalse(Files.exists(Path.of("/proc/device-tree/model")), "this may be a Pi");
        Outcome outcome =
                Program.run(folder, Program.LAUNCHER, "show", "12:34", "--board", "static-595", "--backend", "diozero");
        assertThat(outcome.err().lines()).singleElement().asString().contains("no Raspberry Pi GPIO");
        assertThat(outcome.status()).isEqualTo(1);
    }

    @Test
    void worksInTheCLocaleThroughALinkAndWithoutTheDesktopLibraries() throws Exception {
        String out = Program.shell(
                folder,
                "ln -s " + Program.LAUNCHER + " link; "
                        + "LC_ALL=C JAVA_OPTS='--limit-modules java.base,java.sql' ./link show"
                        + " $'21\\xc2\\xb0C' --png a.png;"
                        + " LANG=C LC_ALL= ./link show --board hd44780-16x2 $'\\xc3\\x84\\xc3\\x9f'");
        assertThat(out).contains("reads \"21°C\"", "reads \"Äß ");
        assertThat(folder.resolve("a.png")).isNotEmptyFile();
    }

    /** SSH sends the client's locale along, and one category that is not installed spoils them all. */
    @ParameterizedTest
    @ValueSource(strings = {"LANG=xx_XX.UTF-8", "LANG=C.UTF-8 LC_TIME=xx_XX.UTF-8", "LC_CTYPE=UTF-8"})
    void aLocaleThatIsNotInstalledLosesNoCharacter(String locale) throws Exception {
        assertThat(Program.shell(folder, "env -u LC_ALL " + locale + " bareglass show $'21\\xc2\\xb0C'"))
                .contains("reads \"21°C\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/dev/full", ">(head -c 1 >/dev/null)"})
    void aTraceThatCannotBeWrittenIsAFault(String target) throws Exception {
        Outcome outcome =
                Program.run(folder, "bash", "-c", "\"$0\" show 1 --for 60s --vcd " + target, Program.LAUNCHER);
        assertThat(outcome.err().lines()).singleElement().asString().contains("could not be written");
        assertThat(outcome.status()).isEqualTo(1);
    }

    @Test
    void theDrawingUpdatesInPlaceInATerminal() throws Exception {
        Program.require("tmux");
        String tmux = "tmux -u -S socket ";
        Program.shell(
                folder,
                "mkfifo lines; " + tmux + "new-session -d -x 80 -y 40 '" + Program.LAUNCHER + " show - <>lines'");
        try {
            for (String text : List.of("1111", "2222")) {
                Program.shell(folder, "echo " + text + " >lines");
                Program.waitUntil(
                        () -> Program.shell(folder, tmux + "capture-pane -p").contains("reads \"" + text));
            }
            assertThat(Program.shell(folder, tmux + "capture-pane -p -S -"))
                    .containsOnlyOnce("reads")
                    .contains("▀");
        } finally {
            Program.shell(folder, tmux + "kill-server");
        }
    }

    /** Returns once edges are being traced. A shell may have set SIGINT to be ignored, which env undoes. */
    private Program startDriving(String... arguments) throws Exception {
        Program program = Program.start(
                folder,
                Stream.of(
                                Stream.of("env", "--default-signal", Program.LAUNCHER),
                                Stream.of(arguments),
                                Stream.of("--realtime", PRIORITY, "--json", "--vcd", "pins.vcd"))
                        .flatMap(words -> words)
                        .toArray(String[]::new));
        Program.waitUntil(() -> Stream.of(folder.toFile().listFiles())
                .anyMatch(file -> file.getName().endsWith(".part") && file.length() > 0));
        return program;
    }

    @ParameterizedTest
    @CsvSource({"dots-4x2, true", "dots-16x2, false"})
    void aPlayerThatNeverSleepsAsksForNoRealTimePriority(String board, boolean neverSleeps) throws Exception {
        // It stands in for util-linux's, to record that it was asked.
        Files.writeString(folder.resolve("chrt"), "#!/bin/sh\necho \"$@\" >asked\n")
                .toFile()
                .setExecutable(true);
        Program.shell(
                folder,
                "PATH=$PWD:$PATH bareglass show 8 --realtime --for 100ms --priority 50 --board " + board
                        + " 2>err || [ $? = 1 ]");

        assertThat(Files.exists(folder.resolve("asked"))).isEqualTo(!neverSleeps);
        assertThat(Files.readString(folder.resolve("err")).contains("never sleeps"))
                .isEqualTo(neverSleeps);
    }
}
