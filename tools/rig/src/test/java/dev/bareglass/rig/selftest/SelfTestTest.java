package dev.bareglass.rig.selftest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bareglass.boards.Board;
import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.boards.description.PiHeader;
import dev.bareglass.boards.internal.CheckedBoard;
import dev.bareglass.boards.internal.toml.Source;
import dev.bareglass.firmware.Display;
import dev.bareglass.hal.Backend;
import dev.bareglass.hal.ScanOut;
import dev.bareglass.hal.internal.Pads;
import dev.bareglass.hal.internal.Relay;
import dev.bareglass.hal.internal.linux.Machine;
import dev.bareglass.rig.doctor.Finding;
import dev.bareglass.sim.Reading;
import dev.bareglass.sim.internal.Rig;
import dev.bareglass.sim.internal.measure.Analyser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The self-test on the mock, with and without faults. SelfTestIT has every board at every sample rate. */
class SelfTestTest {
    private static final Duration PHASE = Duration.ofMillis(400);
    private static final List<String> POOR_SAMPLER = List.of("slow-sampler", "held-up-sampler");

    private static Board board(String setup) {
        String[] words = setup.split(" ", -1);
        return Board.load(
                words[0],
                Stream.of(words)
                        .skip(1)
                        .map(word -> word.split("=", -1))
                        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])));
    }

    private static SelfTest.Result test(Board board, Subject subject, Duration phase) {
        return new SelfTest(board, finding -> {}, () -> false).run(List.of(), () -> subject, phase);
    }

    private static List<Finding> failures(Board board, List<String> faults) {
        return test(board, new Practice(board, faults).subject(1), PHASE).findings().stream()
                .filter(Finding::failed)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "static-gpio",
                "static-595",
                "static-timeshare",
                "mux-half-bias",
                "dots-16x2",
                "hd44780-16x2",
                "hd44780-20x4-i2c",
                "ht1621-6-digit",
                "static-595 drive.player=dpi"
            })
    void everyShortAndBridgeIsFoundAndNamedBeforeTheGlassIsDriven(String setup) {
        Board board = board(setup);
        List<String> signals = List.copyOf(board.gpio().keySet());
        for (String one : signals) {
            for (String level : List.of("low", "high")) {
                assertThat(failures(board, List.of("stuck-" + level + "=" + one)))
                        .as("%s stuck %s", one, level)
                        .extracting(Finding::detail)
                        .containsExactly(named(board, one) + " is stuck " + level);
            }
            // A sample of the pairs is enough where there are many, but BIAS is special.
            for (String other : signals.subList(signals.indexOf(one) + 1, signals.size())) {
                if (signals.size() < 12
                        || signals.indexOf(other) % 5 == signals.indexOf(one) % 5
                        || other.equals("BLANK")) {
                    assertThat(failures(board, List.of("bridged=" + one + "," + other)))
                            .as("%s bridged to %s", one, other)
                            .extracting(Finding::detail)
                            .contains(named(board, one) + " and " + named(board, other) + " move together");
                }
            }
        }
    }

    private static String named(Board board, String signal) {
        int gpio = board.gpio().get(signal);
        return signal + " (GPIO " + gpio + ", header pin " + PiHeader.pinOf(gpio) + ")";
    }

    /** Runs the wiring's trial on pads whose every setting passes through a change first. */
    private static List<Finding> wiringWith(List<String> faults, IntBinaryOperator upOfUpAndDriven) {
        Board board = board("static-595");
        BoardSpec spec = CheckedBoard.specOf(board);
        Subject subject = new Practice(board, faults).subject(1);
        Pads real = subject.probes().orElseThrow().pads();
        Pads changed = new Pads() {
            @Override
            public int levels() {
                return real.levels();
            }

            @Override
            public int outputs(int pins) {
                return real.outputs(pins);
            }

            @Override
            public Loan borrow(int pins) {
                Loan loan = real.borrow(pins);
                return new Loan() {
                    @Override
                    public void set(int up, int driven) {
                        loan.set(upOfUpAndDriven.applyAsInt(up, driven), driven);
                    }

                    @Override
                    public void close() {
                        loan.close();
                    }
                };
            }
        };
        return WiringTrial.run(spec, new Signals(spec), changed, subject.backend());
    }

    @Test
    void aPinThatThePullsShowToBeShortedIsNeverDrivenAgainstIt() {
        List<Integer> drivenHigh = new ArrayList<>();

        wiringWith(List.of("stuck-low=RCLK"), (up, driven) -> {
            assertThat(Integer.bitCount(driven)).isLessThanOrEqualTo(1);
            drivenHigh.add(up & driven);
            return up;
        });

        assertThat(drivenHigh).contains(1 << 10, 1 << 11).doesNotContain(1 << 25);
    }

    @Test
    void pullsThatDoNothingAreNotTakenForShorts() {
        assertThat(wiringWith(List.of(), (up, driven) -> up & driven))
                .singleElement()
                .matches(found -> !found.failed() && found.detail().contains("none follows its pull"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "static-595 wiring.gpio.RETURN=23 | stuck-low=RETURN | answer | RETURN (GPIO 23, header pin 16)",
                "grove-16x2-rgb | unplugged | answer | SDA (GPIO 2, header pin 3)",
                "static-595 drive.player=dpi | wrong-bit=SRCLK | dpi bits | SRCLK (GPIO 11, header pin 23) does not",
                "static-gpio drive.player=dpi | wrong-bit=COM | dpi bits | COM (GPIO 9, header pin 21) does not",
                "static-595 drive.player=dpi | high-blanking | dpi blanking | high in the blanking",
                "static-595 drive.player=dpi | ignored-flip | dpi flips | did not take effect",
                "static-595 drive.player=dpi | torn-flip | dpi flips | in the middle of a frame",
                "static-595 drive.player=dpi | wrong-clock | dpi clock | 5.40",
                "dots-32x16 | wrong-bit=M | dpi bits | M (GPIO 24, header pin 18) does not",
            })
    void everyOtherFaultIsNamedByAGoodSamplerAndAPoorOne(String setup, String fault, String check, String words) {
        for (List<String> sampler : List.of(List.<String>of(), POOR_SAMPLER)) {
            assertThat(failures(
                            board(setup),
                            Stream.concat(Stream.of(fault), sampler.stream()).toList()))
                    .singleElement()
                    .satisfies(found -> {
                        assertThat(found.check()).isEqualTo(check);
                        assertThat(found.detail()).contains(words);
                        assertThat(found.remedy()).isNotEmpty();
                    });
        }
    }

    /** A second bench is on the very pins, from the first pull to the last write. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "static-gpio",
                "mux-half-bias",
                "static-timeshare",
                "mux-595",
                "static-gpio drive.player=dpi",
                "static-595 wiring.gpio.RETURN=23",
                "dots-16x2 glass.columns=3 glass.rows=1"
            })
    void itPassesASoundBoardAndDoesItsGlassNoHarm(String setup) {
        Board board = board(setup);
        Rig glass = new Rig(CheckedBoard.specOf(board), 1);
        Subject subject = new Practice(board, POOR_SAMPLER).subject(glass, 1, UnaryOperator.identity());

        SelfTest.Result result = test(board, subject, PHASE);

        assertThat(result.sentence()).isEqualTo("no fault was found");
        Reading end = glass.finish(subject.backend().clock().nanos());
        assertThat(end.isParked()).isTrue();
        assertThat(end.worstDcMillivolts()).as("a tenth of the limit").isLessThan(5);
    }

    /** 0.25 ms moved from one half of a 60 Hz cycle to the other is 3.3 V * 2 * 0.25 / 16.7, or 99 mV. */
    @Test
    void aLopsidedDriveFailsEvenOnALinkThatHadToBeSlowed() {
        Board board = board("static-595");
        long[] latches = {0, 0};
        Subject subject = new Practice(board, POOR_SAMPLER)
                .subject(new Rig(CheckedBoard.specOf(board), 1), 1, chips -> (nanos, driven, high) -> {
                    long latch = high & 1 << 25;
                    latches[0] += latch > latches[1] ? 1 : 0;
                    latches[1] = latch;
                    chips.pinsChanged(nanos + latches[0] % 2 * 250_000, driven, high);
                });

        SelfTest.Result result = test(board, subject, SelfTest.PHASE);

        assertThat(result.verdict()).isEqualTo(SelfTest.Verdict.FAIL);
        assertThat(result.findings())
                .filteredOn(Finding::failed)
                .hasSize(1)
                .allMatch(found -> found.detail().startsWith("DC of up to 99 mV"));
    }

    @Test
    void aDriveAtAnotherRateOrThatIsNotParkedFails() {
        Board board = board("static-gpio");
        Subject slow = new Practice(board, List.of())
                .subject(
                        new Rig(CheckedBoard.specOf(board), 1),
                        1,
                        chips -> (nanos, driven, high) -> chips.pinsChanged(nanos + nanos / 20, driven, high));
        Subject stuck = new Practice(board, List.of())
                .subject(
                        new Rig(CheckedBoard.specOf(board), 1),
                        1,
                        chips -> (nanos, driven, high) -> chips.pinsChanged(nanos, driven, high == 0 ? 1 << 9 : high));

        assertThat(test(board, slow, PHASE).findings())
                .anyMatch(found -> found.failed() && found.detail().matches("57.14 Hz.*should be 60.00 Hz.*"));
        assertThat(test(board, stuck, PHASE).sentence()).endsWith("mended: parking");
    }

    @Test
    void withoutRegistersOrAfterAFailedCheckNothingIsProven() {
        Board board = board("static-gpio");
        Subject blind = new Subject(Backend.named("mock"), Optional.empty(), () -> () -> {});
        assertThat(test(board, blind, PHASE).verdict()).isEqualTo(SelfTest.Verdict.INCOMPLETE);

        SelfTest.Result refused = new SelfTest(board, finding -> {}, () -> false)
                .run(
                        List.of(new Finding("gpio", Finding.Verdict.FAIL, "no permission", "join its group")),
                        () -> {
                            throw new AssertionError("no pin may move");
                        },
                        PHASE);
        assertThat(refused.sentence()).endsWith("mended: gpio");
    }

    @Test
    void aKilledProgramsPictureIsNotTakenForATornFlip() {
        Board board = board("static-595 drive.player=dpi");
        Subject subject = new Practice(board, List.of()).subject(1);
        Analyser analyser = subject.probes().orElseThrow().analyser();
        Backend playingOn = new Relay(subject.backend()) {
            @Override
            public ScanOut scanOut(int pins, ScanOut.Mode mode) {
                ScanOut scan = real.scanOut(pins, mode);
                scan.write(IntStream.range(0, mode.hactive() * mode.vactive())
                        .map(pixel -> 1 << (10 + pixel / 5000 % 2))
                        .toArray());
                scan.flip();
                return scan;
            }
        };

        assertThat(DpiTrial.run(board, new Signals(CheckedBoard.specOf(board)), analyser, playingOn))
                .hasSize(5)
                .allMatch(found -> found.verdict() == Finding.Verdict.OK);
    }

    @Test
    void noPinIsTouchedForABusWhosePinsAreTheOverlaysChoice() {
        Board board = board("hd44780-20x4-i2c wiring.bus=3");

        assertThat(test(board, new Practice(board, List.of("stuck-low=SDA")).subject(1), PHASE)
                        .findings())
                .extracting(found -> found.verdict() + " " + found.check())
                .containsExactly("NOTE wiring", "OK answer");
    }

    @Test
    void aRunningDisplayIsLeftAlone() {
        Board board = board("static-595");
        Subject subject = new Practice(board, List.of()).subject(1);
        try (Display running = board.open(subject.backend())) {
            assertThat(test(board, subject, PHASE).findings())
                    .singleElement()
                    .matches(found -> found.detail().contains("in use"));
            assertThat(running.isOpen()).isTrue();
        }
    }

    @Test
    void aBugReportHasNoHostAndNoUser(@TempDir Path root) throws IOException {
        Files.writeString(
                Files.createDirectories(root.resolve("proc/sys/kernel")).resolve("hostname"), "attic\n");
        Files.writeString(
                Files.createDirectories(root.resolve("etc")).resolve("os-release"),
                "ID=x\nPRETTY_NAME=\"Debian 12\"\n");
        Board board = Board.load(Files.writeString(
                root.resolve("grandmas-clock.toml"),
                Source.board("static-gpio")
                        .text()
                        .replaceFirst("description = .*", "description = \"At 5 Mill Lane\"")));
        String user = System.getProperty("user.name");
        Finding personal = new Finding(
                "backend",
                Finding.Verdict.FAIL,
                System.getProperty("user.home") + "/tmp on attic for grandmas-clock",
                "adduser " + user);

        String report = BugReport.of(
                new Machine(root),
                board,
                "diozero",
                List.of("bareglass-1"),
                new SelfTest.Result(SelfTest.Verdict.FAIL, "", List.of(personal), Map.of()));

        assertThat(report)
                .contains(
                        "\"system\": \"Debian 12\"",
                        "\"kernel\": ",
                        "\"java\": ",
                        "hz=60.0",
                        "COM=9",
                        "***/tmp on *** for ***",
                        "adduser ***")
                .doesNotContain("attic", "grandma", "Mill Lane", root.toString());
    }
}
