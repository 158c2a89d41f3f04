package dev.bareglass.rig.sweep;

import dev.bareglass.boards.InputException;
import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.hal.SpiDevice;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** One channel of the 10-bit converter. */
public record Mcp3008(SpiDevice spi, int channel) {
    /** Within its limit at 2.7 V. */
    static final int HZ = 1_000_000;

    private static final List<Set<Integer>> SPI_PINS = List.of(Set.of(7, 8, 9, 10, 11), Set.of(18, 19, 20, 21));

    /** A shift register has no chip select, so it would take the converter's clocks for its own. */
    public static void requireOwnBus(BoardSpec board, int bus) {
        if (!Collections.disjoint(SPI_PINS.get(bus), board.wiring().gpio().values())) {
            throw new InputException(
                    "the board uses pins of SPI" + bus + "; put the sensor on the other bus, or use --keys");
        }
    }

    int read() {
        byte[] answer = spi.exchange(new byte[] {1, (byte) (0x80 | channel << 4), 0});
        return (answer[1] & 3) << 8 | (answer[2] & 0xFF);
    }
}
