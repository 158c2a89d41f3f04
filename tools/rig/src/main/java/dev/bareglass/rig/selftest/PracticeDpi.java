package dev.bareglass.rig.selftest;

import dev.bareglass.hal.Backend;
import dev.bareglass.hal.ScanOut;
import dev.bareglass.hal.internal.Relay;
import java.util.Arrays;

/** A mock whose display hardware has the planted faults. */
final class PracticeDpi extends Relay {
    /** A tenth of a Pi 4's crystal. */
    private static final int WRONG_CLOCK_HZ = 5_400_000;

    private final Practice faults;

    PracticeDpi(Backend mock, Practice faults) {
        super(mock);
        this.faults = faults;
    }

    @Override
    public ScanOut scanOut(int pins, ScanOut.Mode mode) {
        int hz = faults.has("wrong-clock") ? WRONG_CLOCK_HZ : mode.clockHz();
        // The mock's own blanking is always low, so high blanking is made of pixels.
        ScanOut.Mode made = faults.has("high-blanking")
                ? new ScanOut.Mode(hz, mode.htotal(), 0, mode.vtotal(), 0)
                : new ScanOut.Mode(hz, mode.hactive(), mode.hblank(), mode.vactive(), mode.vblank());
        ScanOut scan = real.scanOut(pins, made);
        return new ScanOut() {
            private int[] shown = new int[made.hactive() * made.vactive()];
            private int[] written = shown;

            @Override
            public void write(int[] levels) {
                written = new int[shown.length];
                Arrays.fill(written, pins);
                for (int pixel = 0; pixel < levels.length; pixel++) {
                    written[pixel / mode.hactive() * made.hactive() + pixel % mode.hactive()] =
                            levels[pixel] & ~faults.pins("wrong-bit");
                }
            }

            @Override
            public void flip() {
                if (faults.has("torn-flip")) {
                    int[] torn = written.clone();
                    System.arraycopy(shown, 0, torn, 0, torn.length / 3);
                    scan.write(torn);
                    scan.flip();
                }
                shown = faults.has("ignored-flip") ? shown : written;
                scan.write(shown);
                scan.flip();
            }

            @Override
            public boolean isIntact() {
                return scan.isIntact();
            }

            @Override
            public int levels() {
                return scan.levels();
            }

            @Override
            public void close() {
                scan.close();
            }
        };
    }
}
