package dev.bareglass.sim.internal;

import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.hal.SpiDevice;
import dev.bareglass.sim.Reading;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A photodiode over the whole glass, behind channel 0 of an MCP3008, with noise. It is modelled byte by byte. */
public final class Photodiode implements SpiDevice {
    private static final double CLEAR_COUNTS = 820;
    private static final double DARK_COUNTS = 210;
    private static final double NOISE_COUNTS = 3;

    private final BoardSpec board;
    private final Supplier<Reading> glass;
    private final Random noise;

    public Photodiode(BoardSpec board, Supplier<Reading> glass, long seed) {
        this.board = board;
        this.glass = glass;
        this.noise = new Random(seed);
    }

    /** A conversion is a start bit, then "single-ended" and the channel; ten bits come back at the end. */
    @Override
    public byte[] exchange(byte[] bytes) {
        byte[] answer = new byte[bytes.length];
        if (bytes.length == 3 && bytes[0] == 1 && (bytes[1] & 0xF0) == 0x80) {
            Snapshot now = (Snapshot) glass.get();
            double darkness = IntStream.range(0, board.glass().elements().size())
                    .mapToDouble(now::darkness)
                    .average()
                    .orElse(0);
            long counts = Math.round(
                    CLEAR_COUNTS + (DARK_COUNTS - CLEAR_COUNTS) * darkness + NOISE_COUNTS * noise.nextGaussian());
            answer[1] = (byte) (counts >> 8);
            answer[2] = (byte) counts;
        }
        return answer;
    }

    @Override
    public void write(byte[] bytes) {
        // A conversion that nobody reads changes nothing.
    }

    @Override
    public void close() {
        // It holds no pins.
    }
}
