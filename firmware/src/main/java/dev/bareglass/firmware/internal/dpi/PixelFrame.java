package dev.bareglass.firmware.internal.dpi;

import dev.bareglass.hal.ScanOut;
import java.util.Arrays;

/**
 * A frame as the pins will see it: one cycle of pixels, blanking included, as many times over as fill it. Immutable.
 */
public final class PixelFrame {
    private final ScanOut.Mode mode;
    private final int[] cycle;

    /**
     * Takes the cycle over, and blanks it as the hardware will. Every cycle ends as the frame must, so all are alike.
     */
    public PixelFrame(ScanOut.Mode mode, int[] cycle) {
        int lines = cycle.length / mode.htotal();
        if (lines * mode.htotal() != cycle.length || mode.vtotal() % lines != 0) {
            throw new IllegalArgumentException("a whole number of cycles must fill the frame, each in whole lines");
        }
        this.mode = mode;
        this.cycle = cycle;
        for (int line = 0; line < lines; line++) {
            int active = line < lines - mode.vblank() ? mode.hactive() : 0;
            Arrays.fill(cycle, line * mode.htotal() + active, (line + 1) * mode.htotal(), 0);
        }
    }

    /** How many pixels one cycle of a waveform gets. */
    static int cyclePixels(ScanOut.Mode mode, long cycleNanos) {
        return mode.htotal()
                * mode.vtotal()
                / (int) Math.max(1, Math.round((double) mode.frameNanos() / (double) cycleNanos));
    }

    /** Not a copy: nobody may change it. */
    int[] cycle() {
        return cycle;
    }

    double cycleNanos() {
        return 1e9 * cycle.length / mode.clockHz();
    }

    /** Fills a page with the active pixels. */
    public void copyTo(int[] page) {
        for (int line = 0; line < mode.vactive(); line++) {
            System.arraycopy(cycle, line * mode.htotal() % cycle.length, page, line * mode.hactive(), mode.hactive());
        }
    }
}
