package dev.bareglass.rig.selftest;

import dev.bareglass.boards.Board;
import dev.bareglass.boards.description.WiringSpec;
import dev.bareglass.boards.internal.CheckedBoard;
import dev.bareglass.firmware.internal.dpi.TestFrames;
import dev.bareglass.hal.Backend;
import dev.bareglass.hal.ScanOut;
import dev.bareglass.rig.doctor.Finding;
import dev.bareglass.sim.internal.measure.Analyser;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Settles what only a real Pi can, with frames so slow that any sampler can follow: all low, all high, and then for
 * each pin a frame that has it alone high for one half, and alone low for the other. It stops at the first fault.
 */
final class DpiTrial {
    private static final long LEAST_LOOK_NANOS = 50_000_000;
    private static final int MOST_LOOKS = 4;

    /** Pads that are read in the middle of an edge give levels that no frame has, for a moment. */
    private static final double MOST_FOREIGN_SHARE = 0.01;

    private static final double MOST_CLOCK_ERROR = 0.005;

    /** The second half of a frame is longer by its blanking. */
    private static final double MOST_HALF_ERROR = 0.06;

    private static final String BOOT = "boot with the overlay and the settings that bareglass wiring prints";

    private final Signals signals;
    private final ScanOut.Mode mode;
    private final int pins;
    private final Analyser analyser;
    private final TestFrames frames;
    private final FrameWatch watch;
    private final Set<Integer> before = new HashSet<>();
    private boolean missedFrames;

    private DpiTrial(Board board, Signals signals, Analyser analyser, TestFrames frames) {
        WiringSpec wiring = CheckedBoard.specOf(board).wiring();
        this.signals = signals;
        this.mode = CheckedBoard.modeOf(board).orElseThrow();
        this.pins = wiring.scannedOut().stream().mapToInt(wiring::maskOf).sum();
        this.analyser = analyser;
        this.frames = frames;
        this.watch = new FrameWatch(mode.frameNanos() / 4);
        analyser.handTo((after, by, high, released, written) -> watch.take(after, by, high & pins, released, written));
    }

    static List<Finding> run(Board board, Signals signals, Analyser analyser, Backend backend) {
        try (TestFrames frames = CheckedBoard.testFrames(board, backend)) {
            return new DpiTrial(board, signals, analyser, frames).run();
        }
    }

    private List<Finding> run() {
        List<Finding> findings = new ArrayList<>();
        for (Supplier<Finding> trial : List.<Supplier<Finding>>of(
                this::blanking,
                this::bits,
                this::clock,
                this::flips,
                () -> Finding.checked("dpi check", frames::selfCheck, "the check that every run makes passes too"))) {
            findings.add(trial.get());
            if (findings.get(findings.size() - 1).failed()) {
                break;
            }
        }
        return findings;
    }

    /** Shows a frame, and returns the share of the time for each set of levels; none if too little was seen. */
    private Map<Integer, Double> look(int first, int second) {
        frames.show(first, second);
        watch.restartAt(analyser.pass(Duration.ZERO));
        long nanos = (LEAST_LOOK_NANOS / mode.frameNanos() + 1) * mode.frameNanos();
        for (int looks = 0; looks < MOST_LOOKS; looks++) {
            Map<Integer, Long> totals = watch.totalsAt(analyser.pass(Duration.ofNanos(nanos)));
            double seen =
                    (double) totals.values().stream().mapToLong(Long::longValue).sum();
            if (seen > 0.9 * (double) nanos) {
                return totals.entrySet().stream()
                        .filter(total -> total.getValue() > 0)
                        .collect(Collectors.toMap(Map.Entry::getKey, total -> (double) total.getValue() / seen));
            }
        }
        missedFrames = true;
        return Map.of();
    }

    private Finding blanking() {
        String check = "dpi blanking";
        Map<Integer, Double> low = look(0, 0);
        watch.forgetRuns();
        int high = low.keySet().stream().reduce(0, (a, b) -> a | b);
        if (high != 0) {
            return low.getOrDefault(0, 0.0) > 0.9
                    ? fail(
                            check,
                            signals.name(high) + " went high in the blanking, where every frame counts on lows",
                            "set drive.player = \"software\", and file a bug with --report")
                    : ignoredFlip();
        }
        Map<Integer, Double> all = look(pins, pins);
        if (all.keySet().equals(Set.of(0))) {
            return ignoredFlip();
        }
        if (missedFrames) {
            return heldUp(check);
        }
        before.addAll(List.of(pins, 0));
        return all.containsKey(0)
                ? Finding.ok(check, "every pin is low in the blanking")
                : fail(
                        check,
                        "the pins keep their levels in the blanking, where every frame counts on lows",
                        "set drive.player = \"software\", and file a bug with --report");
    }

    private Finding bits() {
        for (int pin : Signals.each(pins).toArray()) {
            Set<Integer> due = Set.of(pin, pins & ~pin, 0);
            Set<Integer> seen = look(pin, pins & ~pin).entrySet().stream()
                    .filter(share -> share.getValue() > MOST_FOREIGN_SHARE || due.contains(share.getKey()))
                    .map(Map.Entry::getKey)
                    .collect(Collectors.toSet());
            if (seen.isEmpty()) {
                continue;
            }
            if (before.containsAll(seen)) {
                return ignoredFlip();
            }
            if (!due.containsAll(seen) || !seen.containsAll(Set.of(pin, pins & ~pin))) {
                return fail(
                        "dpi bits",
                        signals.name(wrongPins(pin, seen)) + " does not carry exactly its bit of the frame",
                        BOOT + ", and turn any colour correction off");
            }
            before.clear();
            before.addAll(due);
        }
        return missedFrames
                ? heldUp("dpi bits")
                : Finding.ok("dpi bits", "each of " + Integer.bitCount(pins) + " pins carries exactly its own bit");
    }

    /**
     * How the levels that were seen differ from the nearer of the frame's two. If none does, the pin's own are missing.
     */
    private int wrongPins(int pin, Set<Integer> seen) {
        int wrong = seen.stream()
                .filter(levels -> levels != 0)
                .map(levels -> Integer.bitCount(levels ^ pin) < Integer.bitCount(levels ^ pins ^ pin)
                        ? levels ^ pin
                        : levels ^ pins ^ pin)
                .reduce(0, (a, b) -> a | b);
        return wrong == 0 ? pin : wrong;
    }

    /** The median length of the first halves that were timed, or 0. */
    private long halfNanos() {
        long[] halves = watch.runs().stream()
                .filter(run -> run.nanos() > 0
                        && Integer.bitCount(run.high()) == 1
                        && run.followedBy() == (pins & ~run.high()))
                .mapToLong(FrameWatch.Run::nanos)
                .sorted()
                .toArray();
        return halves.length == 0 ? 0 : halves[halves.length / 2];
    }

    private Finding clock() {
        if (halfNanos() == 0) {
            return heldUp("dpi clock");
        }
        int lines = mode.vactive() / 2;
        double hz = 1e9 * lines * mode.htotal() / (double) halfNanos();
        String detail = String.format(Locale.ROOT, "the pixel clock runs at %.3f MHz", hz / 1e6);
        return Math.abs(hz / mode.clockHz() - 1) <= MOST_CLOCK_ERROR
                ? Finding.ok("dpi clock", detail)
                : fail(
                        "dpi clock",
                        detail + ", not " + mode.clockHz() / 1e6,
                        BOOT + "; if it stays so, set drive.player = \"software\"");
    }

    /** A flip within a frame cuts a half short. */
    private Finding flips() {
        long half = halfNanos();
        List<FrameWatch.Run> timed = watch.runs().stream()
                .filter(run -> run.nanos() > 0 && run.high() != pins)
                .toList();
        long flips = timed.stream()
                .filter(run -> run.followedBy() != (pins & ~run.high()))
                .count();
        if (half == 0 || flips == 0) {
            return heldUp("dpi flips");
        }
        return timed.stream().allMatch(run -> (double) Math.abs(run.nanos() - half) <= MOST_HALF_ERROR * (double) half)
                ? Finding.ok(
                        "dpi flips",
                        "each flip took effect, and the " + flips + " that were timed did so between two frames")
                : fail(
                        "dpi flips",
                        "a flip took effect in the middle of a frame, which leaves DC",
                        "set drive.player = \"software\", and file a bug with --report");
    }

    private static Finding ignoredFlip() {
        return fail(
                "dpi flips",
                "a flip did not take effect: the pins went on as before",
                BOOT + "; if it stays so, file a bug with --report");
    }

    private static Finding heldUp(String check) {
        return SelfTest.notJudged(check, "the sampler was held up too often", "run it again on a quieter machine");
    }

    private static Finding fail(String check, String detail, String remedy) {
        return new Finding(check, Finding.Verdict.FAIL, detail, remedy);
    }
}
