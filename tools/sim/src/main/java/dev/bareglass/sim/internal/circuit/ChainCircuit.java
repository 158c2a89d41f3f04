package dev.bareglass.sim.internal.circuit;

import dev.bareglass.boards.internal.spec.BoardSpec;
import dev.bareglass.boards.internal.spec.ChainSpec;
import dev.bareglass.sim.internal.glass.Lines;
import dev.bareglass.sim.internal.glass.Violations;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;

/** A chain of 74HC595, 74HCT595 or CD4094 shift registers. */
final class ChainCircuit implements Circuit {
    /** In nanoseconds. */
    private record Limits(long period, long pulse, long setUp) {
        static Limits of(ChainSpec.Chip chip) {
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
    private final Signal enable;
    private final boolean isCd4094;
    private final Limits limits;
    private final TimingCheck timing;
    private final ShiftRegister register;
    private final boolean[] outputs;
    private final Map<Integer, List<Integer>> outputsByElectrode;
    private final BoardSpec board;
    private final Lines glass;
    private final Violations violations;
    private boolean powered;

    ChainCircuit(ChainSpec spec, BoardSpec board, Random powerUp, Lines glass, Violations violations) {
        this.data = new Signal(spec, "SER");
        this.clock = new Signal(spec, "SRCLK");
        this.latch = new Signal(spec, "RCLK");
        this.enable = new Signal(spec, "OE");
        this.isCd4094 = spec.chip() == ChainSpec.Chip.CD4094;
        this.limits = Limits.of(spec.chip());
        this.timing = new TimingCheck(spec.chip(), violations);
        this.outputs = new boolean[spec.chips() * Byte.SIZE];
        new ShiftRegister(outputs.length, powerUp).copyTo(outputs);
        this.register = new ShiftRegister(outputs.length, powerUp);
        this.outputsByElectrode = spec.electrodeByOutput().keySet().stream()
                .collect(Collectors.groupingBy(spec.electrodeByOutput()::get));
        this.board = board;
        this.glass = glass;
        this.violations = violations;
    }

    @Override
    public void pinsChanged(long nanos, int driven, int high) {
        data.update(nanos, driven, high);
        clock.update(nanos, driven, high);
        latch.update(nanos, driven, high);
        enable.update(nanos, driven, high);
        checkTiming(nanos);

        if (clock.rose()) {
            register.shiftIn(data.isHigh());
        }
        boolean copies = latch.rose() || (isCd4094 && latch.isHigh());
        if (copies) {
            register.copyTo(outputs);
        }
        if (copies || enable.changed() || !powered) {
            powered = true;
            driveGlass(nanos);
        }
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

    private void driveGlass(long nanos) {
        boolean enabled = enable.isHigh() == isCd4094;
        outputsByElectrode.forEach((electrode, wired) -> {
            int highs = 0;
            for (int output : wired) {
                highs += outputs[output] ? 1 : 0;
            }
            if (!enabled) {
                glass.leaveFloating(electrode, 0);
                return;
            }
            glass.drive(electrode, board.drive().volts() * highs / wired.size());
            if (highs % wired.size() != 0) {
                violations.report(
                        "contention",
                        nanos,
                        () -> "Outputs " + wired + " fight each other on "
                                + board.glass().electrodes().get(electrode).name());
            }
        });
        glass.apply(nanos);
    }
}
