package dev.bareglass.cli.sweep;

import dev.bareglass.hal.SpiDevice;

/** One channel of the 10-bit converter. */
public record Mcp3008(SpiDevice spi, int channel) {
    /** Within its limit at 2.7 V. */
    public static final int HZ = 1_000_000;

    int read() {
        byte[] answer = spi.exchange(new byte[] {1, (byte) (0x80 | channel << 4), 0});
        return (answer[1] & 3) << 8 | (answer[2] & 0xFF);
    }
}
