package dev.bareglass.firmware.internal.dpi;

import dev.bareglass.firmware.internal.player.Unparked;
import dev.bareglass.hal.Backend;
import dev.bareglass.hal.Clock;
import dev.bareglass.hal.ScanOut;
import java.util.Arrays;

/** Puts test frames on the DPI pins, with the chips off the glass. Glass that is on the pins gets no DC from them. */
public final class TestFrames implements AutoCloseable {
    private final Raster raster;
    private final Clock clock;
    private final DpiPort port;

    public TestFrames(Backend backend, Raster raster) {
        this.raster = raster;
        this.clock = backend.clock();
        this.port = new DpiPort(backend, clock, raster);
    }

    /**
     * Shows one set of levels for half of the lines and then another, and returns once that has played. An odd line at
     * the end has what they share.
     */
    public void show(int first, int second) {
        ScanOut.Mode mode = raster.mode();
        int half = mode.vactive() / 2 * mode.htotal();
        int[] pixels = new int[mode.htotal() * mode.vtotal()];
        Arrays.fill(pixels, 0, half, first);
        Arrays.fill(pixels, half, 2 * half, second);
        Arrays.fill(pixels, 2 * half, pixels.length, first & second);
        PixelFrame frame = new PixelFrame(mode, pixels);
        port.pages().showAndWait(raster.enable().isEmpty() ? DcProof.require(frame, raster.chips()) : frame);
    }

    /** Throws unless the check passes that every run makes before it enables the glass. */
    public void selfCheck() {
        new SelfCheck(raster).require(port, clock);
    }

    @Override
    public void close() {
        Unparked.throwIf(port.park());
    }
}
