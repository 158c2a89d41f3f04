package dev.bareglass.sim.internal.circuit;

import dev.bareglass.boards.description.ShiftChip;
import dev.bareglass.boards.description.WiringSpec;
import dev.bareglass.sim.internal.glass.Violations;
import java.util.Random;
import java.util.stream.IntStream;

/** 74HC595, 74HCT595 or CD4094 shift registers in a row, up to their output latches. */
public final class ChainChips {
    /** In nanoseconds. */
    private record Limits(long period, long pulse, long setUp) {
        static Limits of(ShiftChip chip) {
            return switch (chip) {
                case HC595 -> new Limits(208, 75, 50); // The 2 V column: 4.8 MHz.
                case HCT595 -> new Limits(50, 20, 20); // Estimated.
                case CD4094 -> new Limits(2000, 400, 250); // Estimated, at 3.3 V: 500 kHz.
            };
        }
    }

    private final Signal data;
    private final Signal clock;
    private final Signal latch;
    private final boolean transparent;
    private final Limits limits;
    private final TimingCheck timing;
    private final ShiftRegister register;
    private final boolean[] outputs;
    private final ChainDamage damage;
    private long shiftedAt = Long.MIN_VALUE / 2;
    private long shifts;
    private boolean loaded;
    private long shiftsAtLatch = -1;
    private long dataEdges;
    private final Violations violations;

    public ChainChips(WiringSpec spec, ShiftChip chip, int stages, Random powerUp, Violations violations) {
        this.data = new Signal(spec, "SER");
        this.clock = new Signal(spec, "SRCLK");
        this.latch = new Signal(spec, "RCLK");
        this.transparent = switch (chip) {
            case HC595, HCT595 -> false;
            case CD4094 -> true;
        };
        this.limits = Limits.of(chip);
        this.violations = violations;
        this.timing = new TimingCheck(chip, violations);
        this.damage = new ChainDamage(spec, stages / Byte.SIZE);
        this.outputs = new boolean[stages];
        new ShiftRegister(stages, powerUp).copyTo(outputs);
        this.register = new ShiftRegister(stages, powerUp);
    }

    public void begin(FirstSample first) {
        data.begin(first);
        clock.begin(first);
        latch.begin(first);
    }

    /** Whether every output holds a bit that was seen to go in. */
    public boolean isLoaded() {
        return loaded;
    }

    /** Returns whether the latches were loaded. */
    public boolean update(long nanos, int driven, int high) {
        data.update(nanos, driven, high);
        clock.update(nanos, driven, high);
        latch.update(nanos, driven, high);
        checkTiming(nanos);
        if (clock.rose() && nanos - shiftedAt >= damage.leastPeriodNanos()) {
            shiftedAt = nanos;
            shifts++;
            register.shiftIn(data.isHigh());
            for (int chip = damage.nextDead(1); chip > 0; chip = damage.nextDead(chip + 1)) {
                register.clear(chip * Byte.SIZE - 1);
            }
        }
        checkCount();
        boolean copies = latch.rose() || (transparent && latch.isHigh());
        if (copies) {
            register.copyTo(outputs);
            loaded = shifts >= outputs.length;
        }
        return copies;
    }

    public boolean isHigh(int output) {
        return outputs[output];
    }

    /** The last stage of the chip that RETURN comes from, which does not pass through its latch. */
    public boolean serialOutput() {
        return register.get(damage.tappedChip() * Byte.SIZE - 1);
    }

    public ChainDamage damage() {
        return damage;
    }

    /** The first chip's outputs, with output 0 in bit 0. */
    public int firstByte() {
        return IntStream.range(0, Byte.SIZE)
                .map(output -> outputs[output] ? 1 << output : 0)
                .sum();
    }

    /** Firmware shifts whole bytes. A capture that is too coarse shows less, or data with no clock. */
    private void checkCount() {
        dataEdges += data.changed() ? 1 : 0;
        if (!latch.rose()) {
            return;
        }
        long since = shifts - shiftsAtLatch;
        if (shiftsAtLatch >= 0
                && (since % Byte.SIZE != 0 || dataEdges > since + 2)
                && violations.couldLose(limits.pulse())) {
            violations.lostPulses("SRCLK");
        }
        shiftsAtLatch = shifts;
        dataEdges = 0;
    }

    private void checkTiming(long nanos) {
        timing.clock(nanos, clock, limits.pulse(), limits.period());
        timing.clock(nanos, latch, limits.pulse(), 0);
        if (clock.rose() && clock.isDriven()) {
            timing.atLeast(nanos, data, "set-up", data.steadyNanos(), limits.setUp());
        }
        if (latch.rose()) {
            timing.atLeast(nanos, latch, "set-up", clock.sinceRiseNanos(), limits.pulse());
        }
    }
}
