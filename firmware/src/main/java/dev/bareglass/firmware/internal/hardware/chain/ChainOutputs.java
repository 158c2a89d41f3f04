package dev.bareglass.firmware.internal.hardware.chain;

import dev.bareglass.firmware.internal.dpi.Raster;
import java.util.Arrays;
import java.util.stream.IntStream;

/** What shift registers make of their pins. */
final class ChainOutputs implements Raster.Chips {
    private final int data;
    private final int clock;
    private final int latch;
    private final boolean[] stages;
    private final boolean[] latches;
    private final long[] sums;
    private int before;
    private long held;

    /** The pins are masks. */
    ChainOutputs(int data, int clock, int latch, int outputs) {
        this.data = data;
        this.clock = clock;
        this.latch = latch;
        this.stages = new boolean[outputs];
        this.latches = new boolean[outputs];
        this.sums = new long[outputs];
    }

    @Override
    public void hold(int pins, int pixels) {
        if ((pins & ~before & clock) != 0) {
            System.arraycopy(stages, 0, stages, 1, stages.length - 1);
            stages[0] = (pins & data) != 0;
        }
        // A CD4094 copies for as long as the latch is high. No frame clocks then, so a 74HC595 agrees.
        if ((pins & latch) != 0) {
            book();
            System.arraycopy(stages, 0, latches, 0, stages.length);
        }
        before = pins;
        held += pixels;
    }

    private void book() {
        for (int output = 0; output < sums.length; output++) {
            sums[output] += latches[output] ? held : 0;
        }
        held = 0;
    }

    @Override
    public long[] takeSums() {
        book();
        long[] taken = sums.clone();
        Arrays.fill(sums, 0);
        return taken;
    }

    @Override
    public boolean areCleared() {
        return IntStream.range(0, stages.length).noneMatch(output -> stages[output] || latches[output]);
    }

    @Override
    public String name(int electrode) {
        return "output " + electrode;
    }
}
