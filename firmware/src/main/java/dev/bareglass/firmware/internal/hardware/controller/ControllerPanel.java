package dev.bareglass.firmware.internal.hardware.controller;

import dev.bareglass.firmware.CannotShowException;
import dev.bareglass.firmware.internal.display.ChipPanel;
import dev.bareglass.firmware.internal.display.Upkeep;
import dev.bareglass.hal.Clock;
import java.util.BitSet;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Segment glass on a controller, and a shadow of the controller's memory. */
public final class ControllerPanel extends ChipPanel<BitSet> {

    /** An element's place in the memory. */
    public record Bit(int output, int common) {}

    private final SegmentChip chip;
    private final Map<Integer, Bit> bitByElement;

    /** Null if it is not known. */
    private int @Nullable [] held;

    public ControllerPanel(Clock clock, SegmentChip chip, Map<Integer, Bit> bitByElement, Upkeep upkeep) {
        super(clock, upkeep, new BitSet());
        this.chip = chip;
        this.bitByElement = Map.copyOf(bitByElement);
    }

    @Override
    protected void setUp(boolean first) {
        held = null;
        chip.setUp(first);
    }

    @Override
    protected void send(BitSet dark) {
        int[] columns = new int[chip.outputs()];
        bitByElement.forEach((element, bit) -> columns[bit.output()] |= dark.get(element) ? 1 << bit.common() : 0);
        int[] before = held;
        chip.write(
                columns,
                IntStream.range(0, columns.length)
                        .map(output -> before == null ? -1 : before[output] ^ columns[output])
                        .toArray());
        if (before == null) {
            chip.enable();
        }
        held = columns;
    }

    @Override
    public void setContrast(int percent) {
        if (percent != 100) {
            throw new CannotShowException("a controller's contrast is set by the voltage on its VLCD pin");
        }
    }

    @Override
    protected void ping() {
        chip.ping();
    }

    @Override
    protected void release() {
        chip.close();
    }
}
