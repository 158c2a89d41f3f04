package dev.bareglass.rig.selftest;

import dev.bareglass.boards.Board;
import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.boards.description.I2cSpec;
import dev.bareglass.boards.description.WiringSpec;
import dev.bareglass.boards.internal.CheckedBoard;
import dev.bareglass.hal.Backend;
import dev.bareglass.hal.HardwareException;
import dev.bareglass.rig.doctor.Finding;
import dev.bareglass.sim.Reading;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The trials, in the order that is safe: none runs unless those before it have found no fault. */
public final class SelfTest {
    /** How long the drive is measured, once idle and once busy. */
    public static final Duration PHASE = Duration.ofSeconds(3);

    private static final String NOT_JUDGED = "not judged: ";

    /** How it ended. */
    public enum Verdict {
        PASS,
        FAIL,
        INCOMPLETE
    }

    /** {@code readings} are the bench's, of the samples in each phase of the drive. */
    public record Result(Verdict verdict, String sentence, List<Finding> findings, Map<String, Reading> readings) {}

    private final Board board;
    private final BoardSpec spec;
    private final Signals signals;
    private final Consumer<Finding> progress;
    private final BooleanSupplier stopped;
    private final List<Finding> findings = new ArrayList<>();
    private final Map<String, Reading> readings = new LinkedHashMap<>();
    private boolean complete;

    /** {@code progress} is told of each finding as it is made. */
    public SelfTest(Board board, Consumer<Finding> progress, BooleanSupplier stopped) {
        this.board = board;
        this.spec = CheckedBoard.specOf(board);
        this.signals = new Signals(spec);
        this.progress = progress;
        this.stopped = stopped;
    }

    /** {@code machine} are the doctor's findings. The subject is asked for only if they allow the pins to be used. */
    public Result run(List<Finding> machine, Supplier<Subject> subject, Duration phase) {
        machine.forEach(this::tell);
        step("backend", () -> {
            Subject found = subject.get();
            try {
                tryOut(found, phase);
            } finally {
                found.probes().ifPresent(probes -> probes.analyser().end());
            }
        });
        return result();
    }

    private void tryOut(Subject subject, Duration phase) {
        Optional<Subject.Probes> probes = subject.probes();
        // Only the first I2C bus has pins of its own. Another's are wherever its overlay puts them.
        boolean pinsAreKnown =
                spec.wiring().i2c().map(link -> link.bus() == I2cSpec.USUAL_BUS).orElse(true);
        step("wiring", () -> {
            if (probes.isEmpty()) {
                tell(notJudged(
                        "wiring",
                        "the pins can be read only through the GPIO registers",
                        "see what the registers line above says"));
            } else if (pinsAreKnown) {
                WiringTrial.run(
                                spec,
                                signals,
                                probes.get().pads(),
                                probes.get().analyser().backend())
                        .forEach(this::tell);
            } else {
                tell(notJudged(
                        "wiring",
                        "this bus's pins are its overlay's choice, so none is touched",
                        "go by the chip's answer"));
            }
        });
        step("answer", () -> answer(subject.backend()));
        probes.map(Subject.Probes::analyser).ifPresent(analyser -> {
            if (spec.drive().dpi().isPresent()) {
                step(
                        "dpi",
                        () -> DpiTrial.run(board, signals, analyser, analyser.backend())
                                .forEach(this::tell));
            }
            step("drive", () -> {
                DriveTrial drive = new DriveTrial(board, subject, analyser, phase, this::tell);
                readings.putAll(pinsAreKnown ? drive.run() : Map.of());
                complete = drive.isConclusive() && !stopped.getAsBoolean();
            });
        });
    }

    /** Opening a board proves its RETURN wire before the glass is enabled, and needs an I2C chip to answer. */
    private void answer(Backend backend) {
        WiringSpec wiring = spec.wiring();
        int pins = signals.openDrain()
                | wiring.inputs().stream().mapToInt(wiring::maskOf).sum();
        if (pins == 0) {
            return;
        }
        Finding answer = Finding.checked(
                "answer",
                () -> board.open(backend).close(),
                wiring.i2c().isPresent()
                        ? "the chip answers at its address"
                        : "a test pattern comes back through the whole chain");
        tell(new Finding(
                "answer",
                answer.verdict(),
                answer.detail() + ", on " + signals.name(pins),
                answer.failed() && answer.remedy().isEmpty()
                        ? "check its plug, its supply and wiring.address"
                        : answer.remedy()));
    }

    /** Late wake-ups spoil only the picture, so the drive may still be measured. */
    private void step(String check, Runnable trial) {
        if (stopped.getAsBoolean()
                || findings.stream()
                        .anyMatch(found -> found.failed() && !found.check().equals("wake-up"))) {
            return;
        }
        try {
            trial.run();
        } catch (HardwareException e) {
            tell(Finding.of(check, Finding.Verdict.FAIL, e));
        } catch (IllegalStateException e) {
            // A signal closes the display under the trial's feet.
            if (!stopped.getAsBoolean()) {
                throw e;
            }
        }
    }

    private void tell(Finding finding) {
        findings.add(finding);
        progress.accept(finding);
    }

    private Result result() {
        String failed = checks(Finding::failed);
        String open = checks(found -> found.detail().startsWith(NOT_JUDGED));
        Verdict verdict = !failed.isEmpty() ? Verdict.FAIL : complete ? Verdict.PASS : Verdict.INCOMPLETE;
        String sentence =
                switch (verdict) {
                    case FAIL -> "keep valuable glass off until this is mended: " + failed;
                    case INCOMPLETE ->
                        stopped.getAsBoolean() ? "it was stopped" : "too little was seen to prove anything: " + open;
                    case PASS ->
                        open.isEmpty()
                                ? "no fault was found"
                                : "no fault was found, but this could not be judged: " + open;
                };
        return new Result(verdict, sentence, List.copyOf(findings), readings);
    }

    private String checks(Predicate<Finding> included) {
        return findings.stream().filter(included).map(Finding::check).distinct().collect(Collectors.joining("; "));
    }

    /** Neither a pass nor a fault. */
    static Finding notJudged(String check, String why, String remedy) {
        return new Finding(check, Finding.Verdict.NOTE, NOT_JUDGED + why, remedy);
    }
}
