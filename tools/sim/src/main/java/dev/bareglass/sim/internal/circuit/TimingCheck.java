package dev.bareglass.sim.internal.circuit;

import dev.bareglass.sim.internal.glass.Violations;

/** Holds one chip's signals to the least times of its data sheet. A released pin's drift is not held against it. */
public final class TimingCheck {
    private final String chip;
    private final Violations violations;

    public TimingCheck(Object chip, Violations violations) {
        this.chip = chip.toString();
        this.violations = violations;
    }

    public void atLeast(long now, Signal signal, String what, long nanos, long leastNanos) {
        if (violations.mayBeShort(leastNanos - nanos) && leastNanos > 0 && signal.isDriven()) {
            violations.reportShort(
                    signal.name + " " + what,
                    now,
                    leastNanos - nanos,
                    () -> chip + " timing limit: " + signal.name + " " + what + " of " + nanos + " ns, where it needs "
                            + leastNanos + " ns");
        }
    }

    /** Checks a clock's pulses and period, if it has just moved. */
    public void clock(long now, Signal clock, long pulseNanos, long periodNanos) {
        if (clock.changed()) {
            atLeast(now, clock, "pulse", clock.pulseNanos(), pulseNanos);
            atLeast(now, clock, "period", clock.periodNanos(), periodNanos);
        }
    }
}
