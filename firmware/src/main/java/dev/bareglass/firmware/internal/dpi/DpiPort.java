package dev.bareglass.firmware.internal.dpi;

import dev.bareglass.firmware.Display;
import dev.bareglass.hal.Backend;
import dev.bareglass.hal.Clock;
import dev.bareglass.hal.PinGroup;
import dev.bareglass.hal.ScanOut;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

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

    /** Parks after the display hardware has failed us, and closes. Returns the failure if no way to 0 V worked. */
    @Nullable
    Throwable abandon() {
        if (gate.isPresent()) {
            Throwable notDisabled = attempt(() -> setEnabled(false));
            Throwable notIdle = attempt(this::idle);
            attempt(this::close);
            return notIdle == null ? null : notDisabled;
        }
        // Nothing lies between the glass and whoever draws next, so it is best to take the pins from DPI.
        attempt(this::close);
        Throwable notGrounded = attempt(this::ground);
        Throwable notIdle = notGrounded == null
                ? null
                : attempt(() -> {
                    try (DpiPort again = new DpiPort(backend, backend.clock(), raster)) {
                        again.idle();
                    }
                    LoggerFactory.getLogger(Display.class)
                            .warn(
                                    "the glass is parked only until something draws on the display again, since {}",
                                    notGrounded.getMessage());
                });
        return notIdle == null ? null : notGrounded;
    }

    /** Parks by an idle page, or else in any way that is left, and closes. Returns the failure if none worked. */
    @Nullable
    Throwable park() {
        return attempt(this::idle) == null ? attempt(this::close) : abandon();
    }

    private void ground() {
        backend.ground(raster.pins());
        LoggerFactory.getLogger(Display.class)
                .warn("the glass's pins were taken from DPI to park it; reboot to give them back");
    }

    void idle() {
        pages.showAndWait(raster.idle());
    }

    private static @Nullable Throwable attempt(Runnable action) {
        try {
            action.run();
            return null;
        } catch (RuntimeException | Error e) {
            return e;
        }
    }

    @Override
    public void close() {
        try (scan) {
            gate.ifPresent(PinGroup::close);
        }
    }
}
