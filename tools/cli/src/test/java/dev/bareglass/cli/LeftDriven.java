package dev.bareglass.cli;

import com.diozero.util.MmapIntBuffer;
import java.nio.ByteOrder;

/** For the emulated Pi, whose kernel lets a dead program's pins go: leaves GPIO 10 high, as a Pi's kernel would. */
final class LeftDriven {
    private LeftDriven() {}

    public static void main(String[] none) {
        MmapIntBuffer registers = new MmapIntBuffer("/dev/gpiomem", 0, 4096, ByteOrder.LITTLE_ENDIAN);
        registers.put(1, 1);
        registers.put(7, 1 << 10);
    }
}
