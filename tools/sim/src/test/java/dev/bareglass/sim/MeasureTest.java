package dev.bareglass.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.bareglass.boards.Board;
import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.boards.internal.CheckedBoard;
import dev.bareglass.firmware.Display;
import dev.bareglass.firmware.TestPattern;
import dev.bareglass.hal.mock.MockBackend;
import dev.bareglass.hal.mock.VirtualClock;
import dev.bareglass.sim.internal.Rig;
import dev.bareglass.sim.internal.Snapshot;
import dev.bareglass.sim.internal.VirtualPace;
import dev.bareglass.sim.internal.glass.Certainty;
import dev.bareglass.sim.internal.measure.Analyser;
import dev.bareglass.sim.internal.measure.MockSampler;
import dev.bareglass.sim.internal.measure.Watched;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.LongUnaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the bench makes of samples, beside what a second bench makes of the very edges. */
class MeasureTest {
    private static final List<String> DRIVES = List.of(
            "static-gpio",
            "static-595",
            "static-timeshare",
            "mux-half-bias",
            "mux-595",
            "mux-third-bias",
            "walsh-digits",
            "static-timeshare wiring.latch=strobe wiring.gpio.STROBE=26",
            "static-595 wiring.guard_ms=40",
            "static-595 wiring.chip=CD4094 wiring.clock_hz=100000 wiring.gpio.OE=24",
            "static-gpio drive.player=dpi drive.self_check=false",
            "mux-595 drive.player=dpi drive.self_check=false",
            "walsh-digits drive.codes=random",
            "dots-16x2 glass.columns=3 glass.rows=1");

    private record Both(Snapshot measured, Reading exact) {
        Certainty certainty() {
            return measured.sampled().orElseThrow().certainty();
        }
    }

    @Provide
    Arbitrary<String> drives() {
        return Arbitraries.of(DRIVES);
    }

    @Provide
    Arbitrary<Long> periods() {
        return Arbitraries.of(50L, 100L, 1_600L);
    }

    @Property(tries = 80, seed = "24")
    void aFigureIsWithinItsBoundAndNoFaultIsMadeUp(
            @ForAll("drives") String setup,
            @ForAll("periods") long period,
            @ForAll boolean gaps,
            @ForAll boolean stalls,
            @ForAll long seed) {
        VirtualClock clock = new VirtualClock();
        Random delays = new Random(seed);
        clock.delayWakeUps(
                wait -> stalls && wait > 300_000 && delays.nextInt(200) == 0 ? delays.nextInt(10_000_000) : 0);

        Both run = run(setup, habits(period, gaps, seed), clock, Duration.ofSeconds(1), nanos -> nanos);

        assertThat(run.measured().violations())
                .isEqualTo(run.exact().violations())
                .isEmpty();
        if (run.certainty().seenShare() > 0) {
            assertThat(run.measured().worstDcMillivolts())
                    .isCloseTo(
                            run.exact().worstDcMillivolts(),
                            within(1000 * run.certainty().dcBoundVolts() + 1e-6));
            assertThat(run.measured().cycleHz()).isCloseTo(run.exact().cycleHz(), withinPercentage(1));
        }
        if (period == 50 && !gaps) {
            assertThat(run.certainty().seenShare()).isEqualTo(1);
            assertThat(run.measured().worstDcMillivolts()).isCloseTo(run.exact().worstDcMillivolts(), within(1.0));
            assertThat(run.measured().lit()).isEqualTo(run.exact().lit());
            assertThat(run.measured().isParked()).isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "static-gpio, 1600, 1",
        "mux-half-bias, 1600, 1",
        "static-timeshare, 100, 1",
        "static-595, 100, 1",
        "mux-595 wiring.clock_hz=1000000, 100, 4",
        "static-595 wiring.clock_hz=100000, 1600, 1",
        "dots-16x2 glass.columns=3 glass.rows=1, 100, 0.5"
    })
    void aDriveWith100MillivoltsIsCaughtThroughTheGaps(String setup, long period, double pairsOfOpposites) {
        double pair = 1e9 / 60 / pairsOfOpposites;
        // DC grows in proportion to the skew, so a trial finds the skew that gives 100 mV.
        double trial = run(
                        setup, MockSampler.Habits.QUICK, new VirtualClock(), Duration.ofMillis(500), skew(0.02, pair))
                .exact()
                .worstDcMillivolts();

        Both run = run(
                setup,
                habits(period, true, 7),
                new VirtualClock(),
                Duration.ofSeconds(3),
                skew(0.02 * 100 / trial, pair));

        assertThat(run.exact().worstDcMillivolts()).isCloseTo(100, within(8.0));
        assertThat(run.certainty().seenShare()).isLessThan(1);
        assertThat(run.measured().violations()).anyMatch(sentence -> sentence.startsWith("DC of up to"));
        assertThat(run.measured().worstDcMillivolts()).isCloseTo(run.exact().worstDcMillivolts(), within(8.0));
    }

    /** The whole machine freezes, so the samples have the repayment and not the stall. */
    @Test
    void aFreezeThatTheSamplerSharesIsNoDc() {
        Board board = Board.load("static-gpio");
        BoardSpec spec = CheckedBoard.specOf(board);
        VirtualClock clock = new VirtualClock();
        Setups.stallOnce(clock, 300_000_000, Duration.ofMillis(400));
        Rig exact = new Rig(spec, 0);
        MockSampler sampler =
                new MockSampler(new VirtualPace(clock, exact), Watched.of(spec), MockSampler.Habits.QUICK);
        exact.listen(sampler);
        Analyser analyser = Analyser.on(spec, sampler);
        try (Display lcd = board.open(analyser.backend())) {
            lcd.show("88");
            analyser.pass(Duration.ofMillis(500));
            Rig afterTheFreeze = analyser.judge(0, true);

            Snapshot repaying = (Snapshot) afterTheFreeze.read(analyser.pass(Duration.ofMillis(2500)));

            assertThat(repaying.worstDcMillivolts()).isGreaterThan(50);
            assertThat(repaying.violations()).isEmpty();
        }
    }

    @Test
    void aLinkThatIsTooQuickGivesNoFigureAndSaysSo() {
        Both run = run(
                "mux-595", habits(1_600, false, 0), new VirtualClock(), Duration.ofMillis(300), skew(0.2, 1e9 / 240));

        assertThat(run.exact().violations()).isNotEmpty();
        assertThat(run.measured().violations()).isEmpty();
        assertThat(run.certainty().seenShare()).isZero();
        assertThat(run.measured().notJudged().orElseThrow()).contains("too slow: the whole drive");
    }

    @ParameterizedTest
    @ValueSource(strings = {"static-595", "dots-16x2"})
    void glassThatIsLeftDrivenIsAFaultAndATraceWithGapsReplays(String name, @TempDir Path folder) throws IOException {
        Board board = Board.load(name);
        BoardSpec spec = CheckedBoard.specOf(board);
        Rig exact = new Rig(spec, 0);
        Analyser analyser =
                Analyser.onMock(spec, exact, new VirtualPace(new VirtualClock(), exact), habits(100, true, 3));
        Rig judged = analyser.judge();
        StringWriter trace = new StringWriter();
        analyser.recordVcd(trace);
        try (Display lcd = board.open(analyser.backend())) {
            lcd.show("1234");
            assertThat(judged.finish(analyser.pass(Duration.ofMillis(1200))).violations())
                    .singleElement()
                    .asString()
                    .contains("not parked");
        }
        analyser.end();

        Reading replayed = VirtualBench.replay(board, Files.writeString(folder.resolve("seen.vcd"), trace.toString()));
        assertThat(trace.toString()).contains("\nx");
        assertThat(replayed.text()).startsWith("1234");
        assertThat(replayed.violations()).isEmpty();
        assertThat(replayed.notJudged().orElseThrow()).contains("% of the drive");
    }

    private static MockSampler.Habits habits(long periodNanos, boolean gaps, long seed) {
        return new MockSampler.Habits(periodNanos, gaps ? OptionalLong.of(seed) : OptionalLong.empty());
    }

    /** Behind the player's back, a share of each period is moved from its second half to its first. */
    private static LongUnaryOperator skew(double share, double periodNanos) {
        return nanos -> nanos + Math.round(2 * share * Math.abs(Math.IEEEremainder(nanos, periodNanos)));
    }

    private static Both run(
            String setup, MockSampler.Habits habits, VirtualClock clock, Duration length, LongUnaryOperator skew) {
        Board board = Setups.board(setup);
        BoardSpec spec = CheckedBoard.specOf(board);

        Rig exact = new Rig(spec, 0);
        MockBackend mock = new MockBackend(
                clock, (nanos, driven, high) -> exact.pinsChanged(skew.applyAsLong(nanos), driven, high));
        Analyser analyser = Analyser.onMock(spec, exact, new VirtualPace(clock, mock, mock), habits);
        Rig judged = analyser.judge();
        try (Display lcd = board.open(mock)) {
            lcd.showPattern(TestPattern.CHECKER, 0);
            analyser.pass(length);
        }
        analyser.pass(Duration.ofMillis(20));
        long end = analyser.end();
        return new Both((Snapshot) judged.finish(end), exact.finish(end));
    }
}
