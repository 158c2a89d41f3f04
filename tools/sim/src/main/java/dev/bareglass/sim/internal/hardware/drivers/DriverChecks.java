package dev.bareglass.sim.internal.hardware.drivers;

import dev.bareglass.boards.description.DriversSpec;
import dev.bareglass.sim.internal.circuit.TimingCheck;
import dev.bareglass.sim.internal.glass.Violations;

/** The rules of matrix drivers: their timing, their edges, and the order of their supplies. */
final class DriverChecks {
    /** In nanoseconds. The gap is between an edge of CL1 and one of CL2. */
    private record Limits(long period, long pulse, long setUp, long gap) {}

    private static final Limits HD44100 = new Limits(2500, 800, 300, 500);
    /** Estimated. */
    private static final Limits GENERIC = new Limits(250, 100, 50, 50);
    /** One late line is a stall; this many in a row are the firmware's habit. */
    private static final int LATE_LINES = 8;

    private final DriversSpec spec;
    private final DriverSignals pins;
    private final Limits limits;
    private final TimingCheck timing;
    private final Violations violations;
    private int commonsUnknown;
    private int segmentsUnknown;
    private final int segments;
    private final int commons;
    private int shifts;
    private int shortLines;
    private boolean joinedLate;
    private boolean markerTaken;
    private long latchedAt = -1;
    private long shownAt = -1;
    private int lateLines;

    DriverChecks(DriversSpec spec, DriverSignals pins, int commons, int segments, Violations violations) {
        this.spec = spec;
        this.pins = pins;
        this.limits = spec.hd44100() ? HD44100 : GENERIC;
        this.timing = new TimingCheck(spec.hd44100() ? spec.chip() : "Driver", violations);
        this.violations = violations;
        this.segments = segments;
        this.commons = commons;
        this.commonsUnknown = commons;
        this.segmentsUnknown = segments;
    }

    /** A capture begins with the supply on. */
    void joinLate() {
        joinedLate = true;
        markerTaken = true;
        violations.missed("the start-up");
        // The latches follow the registers by a line.
        commonsUnknown += 2;
    }

    /** Whether the chips still hold bits from before the capture. */
    boolean isInTheDark() {
        return joinedLate && commonsUnknown + segmentsUnknown > 0;
    }

    void check(long nanos) {
        checkTiming(nanos);
        checkCount();
        checkSupply(nanos);
        if (spec.hd44100()) {
            checkMarker(nanos);
            checkCommonLatch(nanos);
        }
    }

    void checkSelected(long nanos, int selected) {
        if (selected > 1 && pins.vlcd().isHigh()) {
            violations.report("commons", nanos, () -> selected + " commons are selected together");
        }
    }

    private void checkTiming(long nanos) {
        timing.clock(nanos, pins.cl2(), limits.pulse(), limits.period());
        timing.clock(nanos, pins.cl1(), limits.pulse(), 0);
        if (pins.cl2().fell() && pins.cl2().isDriven()) {
            timing.atLeast(nanos, pins.d(), "set-up", pins.d().steadyNanos(), limits.setUp());
        } else if (pins.d().changed() && !pins.cl2().isHigh()) {
            timing.atLeast(nanos, pins.d(), "hold", pins.cl2().steadyNanos(), limits.setUp());
        }
        if (spec.hd44100() ? pins.cl1().rose() : pins.cl1().fell()) {
            timing.atLeast(nanos, pins.flm(), "set-up", pins.flm().steadyNanos(), limits.setUp());
        }
        if (pins.cl1().fell()) {
            timing.atLeast(nanos, pins.cl1(), "gap after CL2", pins.cl2().steadyNanos(), limits.gap());
        } else if (pins.cl2().changed() && spec.hd44100()) {
            timing.atLeast(nanos, pins.cl2(), "gap after CL1", pins.cl1().steadyNanos(), limits.gap());
        }
    }

    /** A line may be stepped over with one pulse or none. If frame after frame has no whole one, pulses are lost. */
    private void checkCount() {
        shifts += pins.cl2().fell() ? 1 : 0;
        if (pins.cl1().fell()) {
            shortLines = shifts >= segments ? 0 : shortLines + (shifts > 2 ? 1 : 0);
            shifts = 0;
            if (shortLines == commons && violations.couldLose(limits.pulse())) {
                violations.lostPulses("CL2");
            }
        }
    }

    private void checkSupply(long nanos) {
        segmentsUnknown -= pins.cl2().fell() && segmentsUnknown > 0 ? 1 : 0;
        commonsUnknown -= pins.cl1().fell() && commonsUnknown > 0 ? 1 : 0;
        if (pins.vlcd().rose() && !joinedLate && commonsUnknown + segmentsUnknown > 0) {
            violations.report(
                    "supply on",
                    nanos,
                    () -> "The LCD supply came on before the drivers were loaded; switch it on last");
        }
        if (pins.vlcd().isHigh() && !pins.logicIsDriven()) {
            violations.report(
                    "supply off",
                    nanos,
                    () -> "The drivers' inputs are floating while the LCD supply is on; switch it off first");
        }
    }

    private void checkMarker(long nanos) {
        markerTaken = !pins.flm().rose()
                && (markerTaken || (pins.cl1().rose() && pins.flm().isHigh()));
        if (pins.flm().fell() && !markerTaken && pins.vlcd().isHigh()) {
            violations.report(
                    "marker",
                    nanos,
                    () -> "The " + spec.chip()
                            + " missed FLM: as a common driver it shifts on CL1's rise, not its fall");
        }
    }

    private void checkCommonLatch(long nanos) {
        if (pins.cl2().rose() && shownAt < latchedAt) {
            shownAt = nanos;
        }
        if (!pins.cl1().fell()) {
            return;
        }
        // A pulse with no CL2 since the last one only steps over a line.
        if (latchedAt >= 0 && shownAt >= latchedAt) {
            lateLines = shownAt - latchedAt > (nanos - latchedAt) / 10
                            && pins.vlcd().isHigh()
                    ? lateLines + 1
                    : 0;
            if (lateLines == LATE_LINES) {
                violations.report(
                        "latch",
                        nanos,
                        () -> "Each line's data shows on the line before: the " + spec.chip()
                                + " changes commons only on CL2's rise, so give one right after CL1");
            }
        }
        latchedAt = nanos;
    }
}
