package dev.bareglass.sim;

import dev.bareglass.boards.Board;
import dev.bareglass.boards.internal.CheckedBoard;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** What another program would send to a module, written from the data sheet. */
final class ModuleTraffic {
    static final Board MODULE = Board.load("hd44780-16x2");
    static final int[] SET_UP = {0x33, 0x32, 0x28, 0x0C, 0x01, 0x06};

    /** Marks a byte as a character. */
    static final int DATA = 0x100;

    private ModuleTraffic() {}

    static Capture afterSetUp(long pulseNanos, long waitNanos, int... bytes) {
        return module(
                pulseNanos,
                waitNanos,
                IntStream.concat(IntStream.of(SET_UP), IntStream.of(bytes)).toArray());
    }

    /** Bytes in two halves each, by the data sheet. An instruction takes 5 ms; the wait is after each byte. */
    static Capture module(long pulseNanos, long waitNanos, int... bytes) {
        Map<String, Integer> gpio =
                new TreeMap<>(CheckedBoard.specOf(MODULE).wiring().gpio());
        NavigableMap<Long, Integer> levels = new TreeMap<>(Map.of(0L, 0));
        long nanos = 5_000;
        for (int value : bytes) {
            for (int half : new int[] {value >> 4 & 15, value & 15}) {
                int bus = IntStream.range(0, 4)
                                .map(bit -> (half >> bit & 1) << gpio.get("D" + (4 + bit)))
                                .sum()
                        | (value / DATA) << gpio.get("RS");
                levels.put(nanos, bus);
                levels.put(nanos + 5_000, bus | 1 << gpio.get("E"));
                levels.put(nanos + 5_000 + pulseNanos, bus);
                nanos += 5_000 + pulseNanos + (value < DATA ? 2_500_000 : 5_000);
            }
            nanos += waitNanos - 5_000;
        }
        return new Capture(gpio, levels, nanos);
    }
}
