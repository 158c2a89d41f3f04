package dev.bareglass.sim.internal.hardware.chain;

import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.boards.description.ChainSpec;
import dev.bareglass.sim.internal.circuit.ChainChips;
import dev.bareglass.sim.internal.circuit.ChainDamage;
import dev.bareglass.sim.internal.circuit.FirstSample;
import dev.bareglass.sim.internal.circuit.Signal;
import dev.bareglass.sim.internal.circuit.Wires;
import dev.bareglass.sim.internal.glass.GlassLines;
import dev.bareglass.sim.internal.glass.Violations;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;

/** Shift registers whose outputs drive the glass. */
public final class ChainCircuit implements Wires {
    private final ChainChips chips;
    private final Signal enable;
    private final boolean enablesWhenHigh;
    private final Map<Integer, List<Integer>> outputsByElectrode;
    private final BoardSpec board;
    private final GlassLines glass;
    private final Violations violations;
    private final int returnPin;
    /** A capture began with the outputs on, so what they hold is unknown until the chain has been loaded. */
    private boolean joinedLate;

    private boolean powered;
    private int seenDriven;
    private int seenHigh;

    public ChainCircuit(BoardSpec board, Random powerUp, GlassLines glass, Violations violations) {
        ChainSpec spec = board.wiring(ChainSpec.class);
        this.chips = new ChainChips(spec, spec.chip(), spec.chips() * Byte.SIZE, powerUp, violations);
        this.enable = new Signal(spec, "OE");
        this.enablesWhenHigh = switch (spec.chip()) {
            case HC595, HCT595 -> false;
            case CD4094 -> true;
        };
        this.outputsByElectrode = spec.electrodeByOutput().keySet().stream()
                .collect(Collectors.groupingBy(spec.electrodeByOutput()::get));
        this.returnPin = spec.maskOf(ChainSpec.RETURN);
        this.board = board;
        this.glass = glass;
        this.violations = violations;
    }

    @Override
    public void begin(FirstSample first) {
        chips.begin(first);
        if ((enable.begin(first) && enable.isHigh() == enablesWhenHigh) || first.afterGap()) {
            joinedLate = true;
            violations.missed("the start-up");
        }
    }

    @Override
    public void pinsChanged(long nanos, int driven, int high) {
        int cut = chips.damage().cutPins();
        seenDriven = (driven & ~cut) | (seenDriven & cut);
        seenHigh = (high & ~cut) | (seenHigh & cut);
        enable.update(nanos, seenDriven, seenHigh);
        if (chips.update(nanos, seenDriven, seenHigh) || enable.changed() || !powered) {
            powered = true;
            joinedLate &= !chips.isLoaded();
            if (joinedLate && enable.isHigh() == enablesWhenHigh) {
                glass.hide(nanos);
            } else {
                driveGlass(nanos);
            }
        }
    }

    @Override
    public int inputLevels(int pulledUp) {
        int wired = returnPin & ~chips.damage().cutPins();
        return (pulledUp & ~wired) | (chips.serialOutput() ? wired : 0);
    }

    @Override
    public Optional<ChainDamage> damage() {
        return Optional.of(chips.damage());
    }

    private void driveGlass(long nanos) {
        outputsByElectrode.forEach((electrode, wired) -> {
            if (enable.isHigh() != enablesWhenHigh) {
                glass.leaveFloating(electrode, 0);
                return;
            }
            int highs = 0;
            for (int output : wired) {
                highs += chips.isHigh(output) ? 1 : 0;
            }
            glass.drive(electrode, board.drive().volts() * highs / wired.size());
            if (highs % wired.size() != 0) {
                violations.report(
                        "contention",
                        nanos,
                        () -> "Outputs " + wired + " fight each other on "
                                + board.lines().get(electrode));
            }
        });
        glass.apply(nanos);
    }
}
