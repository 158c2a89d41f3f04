package dev.bareglass.rig.selftest;

import dev.bareglass.boards.Board;
import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.boards.internal.CheckedBoard;
import dev.bareglass.firmware.Display;
import dev.bareglass.firmware.Lateness;
import dev.bareglass.firmware.TestPattern;
import dev.bareglass.hal.Backend;
import dev.bareglass.hal.Clock;
import dev.bareglass.rig.doctor.Finding;
import dev.bareglass.sim.Reading;
import dev.bareglass.sim.VirtualBench;
import dev.bareglass.sim.internal.Rig;
import dev.bareglass.sim.internal.Snapshot;
import dev.bareglass.sim.internal.glass.Certainty;
import dev.bareglass.sim.internal.glass.Inspector;
import dev.bareglass.sim.internal.measure.Analyser;
import dev.bareglass.sim.internal.measure.Watched;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Drives a pattern, and holds what the pads show to what the same pattern gives on the bench. */
final class DriveTrial {
    private static final int READINGS = 8;
    private static final Duration REHEARSAL = Duration.ofMillis(450);
    private static final double MOST_RATE_ERROR = 0.02;
    private static final double MOST_RMS_ERROR = 0.03;
    private static final String STALLS = "allow real-time priority, lighten the load, or use a PREEMPT_RT kernel";

    private final Board board;
    private final BoardSpec spec;
    private final Subject subject;
    private final Analyser analyser;
    private final Consumer<Finding> tell;
    private final Duration phase;

    /** Empty if the sampler cannot follow this board. */
    private final Optional<Reading> expected;

    private final long slowedToNanos;
    private boolean conclusive = true;
    private boolean failed;

    /** A link that is too quick for the sampler is slowed, if the bench shows that the glass gets the same. */
    DriveTrial(Board board, Subject subject, Analyser analyser, Duration phase, Consumer<Finding> tell) {
        this.board = board;
        this.spec = CheckedBoard.specOf(board);
        this.subject = subject;
        this.analyser = analyser;
        this.phase = phase;
        this.tell = tell.andThen(finding -> failed |= finding.failed());
        long span = analyser.sampler().spanNanos();
        long finest = Watched.of(spec).finestNanos();
        long least = span * 3 / 2;
        boolean maySlow = least > finest
                && spec.drive().dpi().isEmpty()
                && spec.wiring().i2c().isEmpty();
        Optional<Reading> usual = maySlow || span < finest ? Optional.of(rehearsed(0)) : Optional.empty();
        this.slowedToNanos = maySlow && isLike(rehearsed(least), usual.orElseThrow()) ? least : 0;
        this.expected = usual.filter(any -> slowedToNanos > 0 || span < finest);
    }

    private Reading rehearsed(long leastNanos) {
        VirtualBench bench = VirtualBench.of(board);
        try (Display lcd = board.open(slowed(bench.backend(), leastNanos))) {
            lcd.showPattern(TestPattern.CHECKER, 0);
            return bench.run(REHEARSAL);
        }
    }

    private static Backend slowed(Backend backend, long leastNanos) {
        return leastNanos == 0 ? backend : new Unhurried(backend, leastNanos);
    }

    private static boolean isLike(Reading slow, Reading usual) {
        return slow.violations().size() <= usual.violations().size()
                && isNear(slow.cycleHz(), usual.cycleHz(), MOST_RATE_ERROR / 4)
                && isNear(onVolts(slow), onVolts(usual), MOST_RMS_ERROR / 4);
    }

    /** Returns the last reading of each phase, by its name. */
    Map<String, Reading> run() {
        Map<String, Reading> ends = new LinkedHashMap<>();
        Rig bench = analyser.judge(slowedToNanos, false);
        boolean plays = spec.wiring().hasPlayer();
        try (Display lcd = board.open(slowed(analyser.backend(), slowedToNanos))) {
            lcd.showPattern(TestPattern.CHECKER, 0);
            analyser.pass(REHEARSAL);
            if (!plays) {
                Reading seen = bench.read(analyser.pass(Duration.ZERO));
                tell.accept(picture(seen));
                lcd.clear();
                return Map.of("picture", seen);
            }
            Reading idle = measure("drive, idle", bench, lcd);
            ends.put("idle", idle);
            conclusive &= expected.isEmpty() || wasSeen(idle);
            if (!failed) {
                Runnable rest = subject.load().get();
                try {
                    bench = analyser.judge(slowedToNanos, true);
                    ends.put("busy", measure("drive, busy", bench, lcd));
                } finally {
                    rest.run();
                }
            }
        }
        tell.accept(parking((Snapshot) bench.finish(analyser.pass(Duration.ofMillis(50)))));
        return ends;
    }

    /**
     * False if it saw DC that it could not prove, or saw nothing of a drive that it should have been able to follow.
     */
    boolean isConclusive() {
        return conclusive;
    }

    private Reading measure(String check, Rig bench, Display lcd) {
        List<Reading> readings = new ArrayList<>();
        Clock clock = analyser.backend().clock();
        // On a small Pi the bench may fall behind, which must not drag the test out.
        long end = clock.nanos() + phase.toNanos();
        while (readings.size() < READINGS && clock.nanos() - end < 0 && lcd.isOpen()) {
            readings.add(bench.read(analyser.pass(phase.dividedBy(READINGS))));
        }
        Reading last = bench.read(analyser.pass(Duration.ZERO));
        // A stall spoils one cycle's RMS, so the median is taken.
        double[] volts = readings.stream()
                .filter(DriveTrial::wasSeen)
                .mapToDouble(DriveTrial::onVolts)
                .sorted()
                .toArray();
        if (!last.violations().isEmpty()) {
            tell.accept(new Finding(
                    check,
                    Finding.Verdict.FAIL,
                    String.join(" ", last.violations()),
                    "unplug the glass; "
                            + (lcd.lateness().stalls() > 0
                                    ? STALLS
                                    : "check the board file, and file a bug with --report")));
        } else if (volts.length == 0 || expected.isEmpty() || last.cycleHz() == 0) {
            tell.accept(unseen(check));
        } else {
            tell.accept(figures(check, last, volts[volts.length / 2], lcd.lateness()));
        }
        return last;
    }

    private Finding figures(String check, Reading seen, double volts, Lateness late) {
        Reading due = expected.orElseThrow();
        Certainty certainty = certaintyOf(seen);
        String detail = String.format(
                Locale.ROOT,
                "%.2f Hz, %.2f V RMS and %.2f mV of DC in the %.0f %% that was seen%s,"
                        + " and %.2f mV at most in all;"
                        + " a cycle ran up to %d µs over, and 99 %% of edges were within %d µs",
                seen.cycleHz(),
                volts,
                seen.worstDcMillivolts(),
                Math.floor(100 * certainty.seenShare()),
                slowedToNanos > 0 ? ", with the link slowed for the sampler" : "",
                seen.worstDcMillivolts() + 1000 * certainty.dcBoundVolts(),
                certainty.overrunNanos() / 1000,
                late.p99().toNanos() / 1000);
        if (!isNear(seen.cycleHz(), due.cycleHz(), MOST_RATE_ERROR) || !isNear(volts, onVolts(due), MOST_RMS_ERROR)) {
            return new Finding(
                    check,
                    Finding.Verdict.FAIL,
                    detail
                            + String.format(
                                    Locale.ROOT, "; it should be %.2f Hz and %.2f V", due.cycleHz(), onVolts(due)),
                    STALLS);
        }
        boolean inDoubt = seen.worstDcMillivolts() > Inspector.MOST_DC_VOLTS * 1000;
        conclusive &= !inDoubt;
        return inDoubt
                ? SelfTest.notJudged(
                        check,
                        detail + "; too much went unseen to tell whether that DC is real",
                        "run it again on a quieter machine")
                : Finding.ok(check, detail);
    }

    private Finding picture(Reading seen) {
        if (!wasSeen(seen) || expected.isEmpty()) {
            return SelfTest.notJudged(
                    "picture",
                    "the sampler missed some of the writes, as it will whenever Linux interrupts it",
                    "look at the glass, with bareglass pattern checker");
        }
        Reading due = expected.get();
        return seen.violations().isEmpty()
                        && seen.ram().equals(due.ram())
                        && seen.dots().equals(due.dots())
                ? Finding.ok("picture", "what the pins sent gives the test pattern, within the chip's timing")
                : new Finding(
                        "picture",
                        Finding.Verdict.FAIL,
                        seen.violations().isEmpty()
                                ? "what the pins sent does not give the test pattern"
                                : String.join(" ", seen.violations()),
                        "shorten the wires, lower wiring.clock_hz, or file a bug with --report");
    }

    private Finding unseen(String check) {
        return SelfTest.notJudged(
                check,
                expected.isEmpty()
                        ? "the sampler tells time to " + analyser.sampler().spanNanos()
                                + " ns, and this wiring has edges "
                                + Watched.of(spec).finestNanos() + " ns apart"
                        : "the sampler was held up too often",
                expected.isEmpty()
                        ? "judge it with a logic analyser and bareglass replay"
                        : "run it again on a quieter machine");
    }

    private static Finding parking(Snapshot end) {
        if (!certaintyOf(end).seesGlass()) {
            return SelfTest.notJudged(
                    "parking", "the last writes fell between samples", "run it again on a quieter machine");
        }
        return end.isParked()
                ? Finding.ok("parking", "the glass was left at 0 V")
                : new Finding(
                        "parking",
                        Finding.Verdict.FAIL,
                        String.join(" ", end.violations()),
                        "unplug the glass, and file a bug with --report");
    }

    private static Certainty certaintyOf(Reading reading) {
        return ((Snapshot) reading).sampled().orElseThrow().certainty();
    }

    private static boolean wasSeen(Reading reading) {
        return certaintyOf(reading).seenShare() > 0;
    }

    private static double onVolts(Reading reading) {
        return reading.onRmsVolts()
                .or(reading::offRmsVolts)
                .map(Reading.Range::max)
                .orElse(0.0);
    }

    private static boolean isNear(double value, double due, double share) {
        return Math.abs(value - due) <= share * due;
    }
}
