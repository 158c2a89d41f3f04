package dev.bareglass.firmware.internal.dpi;

import dev.bareglass.hal.Backend;
import dev.bareglass.hal.Clock;
import dev.bareglass.hal.PinGroup;
import dev.bareglass.hal.ScanOut;
import java.util.Optional;

/** The claimed hardware: the scan-out, and the ordinary GPIO that keeps the chips off the glass. */
final class DpiPort implements AutoCloseable {
    private final Backend backend;
    private final Raster raster;
    private final Optional<PinGroup> gate;
    private final ScanOut scan;
    private final Pages pages;

    /** Claims everything or nothing, with the glass off. */
    DpiPort(Backend backend, Clock clock, Raster raster) {
        this.backend = backend;
        this.raster = raster;
        this.gate =
                raster.enable().map(on -> backend.claim(on.mask(), on.inverse().levels(), 0));
        try {
            this.scan = backend.scanOut(raster.pins(), raster.mode());
        } catch (RuntimeException | Error e) {
            gate.ifPresent(PinGroup::close);
            throw e;
        }
        this.pages = new Pages(scan, clock, raster.mode());
    }

    ScanOut scan() {
        return scan;
    }

    Pages pages() {
        return pages;
    }

    void setEnabled(boolean enabled) {
        raster.enable()
                .map(on -> enabled ? on : on.inverse())
                .ifPresent(write -> gate.orElseThrow().write(write.mask(), write.levels()));
    }

    /** Tries each way to 0 V, whichever fail, and closes. The scan-out is not to be trusted any more. */
    void abandon(PixelFrame idle) {
        attempt(() -> setEnabled(false));
        if (gate.isEmpty()) {
            // Nothing else lies between the glass and whoever draws next. This takes the pins from DPI.
            attempt(scan::close);
            attempt(() -> backend.claim(raster.pins(), 0, 0).close());
        } else {
            // In case it is the enable pin that has failed.
            attempt(() -> pages.showAndWait(idle));
        }
        attempt(this::close);
    }

    private static void attempt(Runnable action) {
        try {
            action.run();
        } catch (RuntimeException | Error e) {
            // The first fault is the one to report, and the next attempt may yet save the glass.
        }
    }

    @Override
    public void close() {
        try (scan) {
            gate.ifPresent(PinGroup::close);
        }
    }
}
