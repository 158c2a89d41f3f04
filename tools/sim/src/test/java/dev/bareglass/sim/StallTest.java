package dev.bareglass.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bareglass.boards.Board;
import dev.bareglass.firmware.Display;
import dev.bareglass.hal.mock.EdgeLog;
import dev.bareglass.hal.mock.EdgeLog.Edge;
import dev.bareglass.hal.mock.EdgeLog.Level;
import dev.bareglass.hal.mock.MockBackend;
import dev.bareglass.hal.mock.VirtualClock;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The player's accounts: however late it wakes, the glass gets no DC. */
class StallTest {
    private static final Duration FREEZE = Duration.ofMillis(100);

    private final VirtualClock clock = new VirtualClock();

    @Test
    void plainDeadlinesLeaveAbout30MillivoltsSoThisCheckCanFail() {
        Board board = Board.load("static-gpio");
        VirtualBench bench = VirtualBench.of(board, clock, 0);
        HandDrive hand = new HandDrive(board, bench);
        for (int cycle = 0; cycle < 594; cycle++) {
            hand.hold(8333 + (cycle == 300 ? 100_000 : 0), "3A").hold(8333, hand.allBut("3A"));
        }
        assertThat(hand.park().worstDcMillivolts()).isCloseTo(3300 * 0.1 / 10, within(0.5));
    }

    /** The offsets fall in each step of the time-shared cycle, the set-ups and windows too, and in a chain's shift. */
    @ParameterizedTest
    @MethodSource("dev.bareglass.sim.Setups#staticBoards")
    void aFreezeAnywhereInTheCycleIsRepaidEvenIfThePictureChangesMeanwhile(String setup) {
        Board board = Setups.board(setup);
        for (long offset : List.of(500L, 20_000L, 60_000L, 4_000_000L, 8_333_800L, 8_350_000L, 12_000_000L)) {
            VirtualClock stalling = new VirtualClock();
            VirtualBench bench = VirtualBench.of(board, stalling, offset);
            // The first set-up of a new picture, at cycle 30, is half old and half new, and has no opposite.
            Setups.stallOnce(stalling, (offset < 1000 ? 31 : 30) * 16_666_666L + offset, FREEZE);
            try (Display lcd = board.open(bench.backend())) {
                lcd.show("88");
                bench.run(Duration.ofMillis(490));
                lcd.show(setup.equals("static-gpio") ? "1.7" : "1.7:17");
                bench.run(Duration.ofMillis(60));
                lcd.show("2");
                assertThat(bench.run(Duration.ofMillis(1450)).text()).endsWith(" 2");
                assertThat(lcd.lateness().max()).isGreaterThan(FREEZE.minusMillis(9));
            }
            assertThat(bench.finish().worstDcMillivolts())
                    .as("stalled %d ns into the cycle", offset)
                    .isLessThanOrEqualTo(1);
        }
    }

    @Property(tries = 40, seed = "3")
    void jitterAndStallsWhileThePictureChangesTenTimesASecond(@ForAll("boards") String setup, @ForAll long seed) {
        Board board = Setups.board(setup);
        Random random = new Random(seed);
        VirtualBench bench = VirtualBench.of(board, clock, seed);
        // Sleeps end up to 300 µs late; and about once a second, whatever it is doing, the player stalls for up to 100
        // ms.
        clock.delayWakeUps(wait -> (wait > 200_000 ? random.nextInt(300_000) : 0)
                + (random.nextInt(1_000_000_000) < wait ? random.nextInt(100_000_000) : 0));
        int shownInTime = 0;
        try (Display lcd = board.open(bench.backend())) {
            String last = "";
            for (int tenth = 0; tenth < 100; tenth++) {
                String text = String.valueOf(
                        setup.startsWith("static-gpio") ? 10 + random.nextInt(90) : 1000 + random.nextInt(9000));
                lcd.show(text);
                shownInTime += List.of(text, last)
                                .contains(bench.run(Duration.ofMillis(100)).text())
                        ? 1
                        : 0;
                last = text;
            }
        }
        Setups.assertSafe(bench.finish());
        assertThat(shownInTime).isGreaterThan(50);
    }

    @Provide
    Arbitrary<String> boards() {
        return Arbitraries.of("static-gpio", "static-595", "static-timeshare", "static-595 drive.contrast=70");
    }

    @Test
    void repaysHalfAStepAtATimeAndWinsTheLostCyclesBack() {
        Board board = Board.load("static-gpio");
        EdgeLog log = new EdgeLog();
        Setups.stallOnce(clock, 1_000_000_000, FREEZE);
        try (Display lcd = board.open(new MockBackend(clock, log))) {
            lcd.show("88");
            clock.advance(Duration.ofSeconds(10));
            List<Edge> edges = log.edges(board.gpio().get("COM"));
            List<Long> halves = IntStream.range(1, edges.size())
                    .mapToObj(i -> edges.get(i).nanos() - edges.get(i - 1).nanos())
                    .sorted()
                    .toList();

            assertThat(halves.subList(0, halves.size() - 1))
                    .allSatisfy(nanos -> assertThat(nanos).isBetween(4_166_666L, 12_500_000L));
            assertThat(edges).filteredOn(edge -> edge.level() == Level.HIGH).hasSize(600);
        }
    }

    @Test
    void closingRightAfterAFreezeRepaysItFirst() {
        Board board = Board.load("static-595");
        VirtualBench bench = VirtualBench.of(board, clock, 0);
        Setups.stallOnce(clock, 990_000_000, FREEZE);
        try (Display lcd = board.open(bench.backend())) {
            lcd.show("8888");
            bench.run(Setups.SECOND);
        }
        Setups.assertSafe(bench.finish());
    }

    @Test
    void aVeryLongFreezeIsReportedAndDoesNotHoldUpTheExit() {
        Board board = Board.load("static-595");
        VirtualBench bench = VirtualBench.of(board, clock, 0);
        Setups.stallOnce(clock, 500_000_000, Duration.ofHours(1));
        try (Display lcd = board.open(bench.backend())) {
            lcd.show("8888");
            bench.run(Setups.SECOND);
        }
        assertThat(Duration.ofNanos(clock.nanos()))
                .isLessThan(Duration.ofHours(1).plusSeconds(5));
        assertThat(bench.finish().violations()).first().asString().startsWith("DC of up to 329");
    }

    /** On a continuous clock a line is all shifting, so a second shift would double the last line of each cycle. */
    @Test
    void aChangeThatWaitsForARepaymentDoesNotShiftTwice() {
        Board board = Board.load("dots-4x2");
        EdgeLog log = new EdgeLog();
        int lineClock = 1 << board.gpio().get("CL1");
        Setups.stallOnce(clock, 105_000_000, Duration.ofMillis(30));
        try (Display lcd = board.open(new MockBackend(
                clock, (nanos, driven, high) -> log.pinsChanged(nanos, driven & lineClock, high & lineClock)))) {
            clock.advance(Duration.ofMillis(140));
            lcd.show("8");
            clock.advance(Duration.ofMillis(400));
        }
        List<Long> rises = log.edges().stream()
                .filter(edge -> edge.level() == Level.HIGH)
                .map(Edge::nanos)
                .toList();
        // 14 pulses empty the common driver, and then each cycle has 28 lines of 1190 µs.
        assertThat(IntStream.iterate(14 + 28, line -> line < rises.size(), line -> line + 28)
                        .mapToObj(line -> rises.get(line) - rises.get(line - 1)))
                .hasSizeGreaterThan(10)
                .allSatisfy(nanos -> assertThat(nanos).isCloseTo(1_190_476L, within(5_000L)));
    }

    @Test
    void stallsOnOneLineAfterAnotherMakeNoGhostsOfDarkDots() {
        Board board = Board.load("dots-16x2");
        VirtualBench bench = VirtualBench.of(board, clock, 0);
        AtomicLong nextStall = new AtomicLong();
        try (Display lcd = board.open(bench.backend())) {
            lcd.show("88888888", "88888888");
            bench.run(Duration.ofMillis(300));
            clock.delayWakeUps(wait -> {
                boolean stalls = wait > 100_000 && clock.nanos() >= nextStall.get();
                nextStall.set(stalls ? clock.nanos() + 23_000_000 : nextStall.get());
                return stalls ? 2_000_000 : 0;
            });
            bench.run(Duration.ofMillis(500));
            clock.delayWakeUps(wait -> 0);
            bench.run(Duration.ofMillis(500));
        }
        Setups.assertSafe(bench.finish());
    }
}
