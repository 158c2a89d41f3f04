package dev.bareglass.firmware.internal.hardware.module;

import dev.bareglass.firmware.CannotShowException;
import dev.bareglass.firmware.Lateness;
import dev.bareglass.firmware.ModuleDisplay;
import dev.bareglass.firmware.internal.characters.Code;
import dev.bareglass.firmware.internal.characters.Frame;
import dev.bareglass.firmware.internal.display.Panel;
import dev.bareglass.firmware.internal.display.Scene;
import dev.bareglass.firmware.internal.hardware.module.bus.Bus;
import dev.bareglass.hal.Clock;
import dev.bareglass.hal.HardwareException;
import java.time.Duration;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A module as a panel: each frame goes out as one batch, and any fault is met with a resync. */
final class ModulePanel implements Panel<Frame> {
    private static final Logger LOG = LoggerFactory.getLogger(ModuleDisplay.class);
    private static final int TRIES = 3;

    private final Geometry geometry;
    private final Encoder encoder;
    private final Bus bus;
    private final Clock clock;
    private final long resyncNanos;
    private final long clearNanos;
    private final List<Controller> controllers;
    private Frame frame;
    private boolean inSync;
    private boolean started;
    private long syncedAt;
    private volatile boolean open = true;

    ModulePanel(ModuleKind module, Bus bus, Clock clock) {
        this.geometry = module.geometry();
        this.encoder = new Encoder(module.rom(), geometry.grid());
        this.bus = bus;
        this.clock = clock;
        this.resyncNanos = module.resyncNanos();
        this.clearNanos = module.timing().clearNanos;
        this.controllers = IntStream.range(0, geometry.controllers())
                .mapToObj(index -> new Controller(index, geometry, module.timing(), bus))
                .toList();
        this.frame = Frame.blank(geometry.grid());
    }

    @Override
    public synchronized void show(Frame next) {
        requireOpen();
        inSync &= refreshNanos() > 0;
        for (int tries = 1; ; tries++) {
            try {
                send(next);
                frame = next;
                return;
            } catch (HardwareException e) {
                inSync = false;
                if (tries == TRIES) {
                    throw e;
                }
                LOG.info("{}; trying again from a resync", e.getMessage());
            }
        }
    }

    private void send(Frame next) {
        if (!inSync) {
            // After a fault, a slow instruction may still be running.
            bus.reset(started ? clearNanos : Timing.POWER_UP_NANOS);
            controllers.forEach(controller -> controller.sync(!started));
            syncedAt = clock.nanos();
        }
        List<Code> cells = TallDigits.cells(next, geometry.grid());
        for (int index = 0; index < controllers.size(); index++) {
            int own = index;
            List<Integer> ownCells = IntStream.range(0, cells.size())
                    .filter(cell -> geometry.controller(cell) == own)
                    .boxed()
                    .toList();
            Encoder.Encoded encoded = controllers
                    .get(index)
                    .encode(encoder, ownCells.stream().map(cells::get).toList());
            SortedMap<Integer, Integer> codes = new TreeMap<>();
            IntStream.range(0, ownCells.size())
                    .forEach(place -> codes.put(
                            geometry.position(ownCells.get(place)),
                            encoded.codes().get(place)));
            controllers
                    .get(index)
                    .show(
                            codes,
                            encoded.slots(),
                            next.underline().stream()
                                    .filter(ownCells::contains)
                                    .map(geometry::position)
                                    .findFirst());
        }
        bus.flush();
        inSync = true;
        started = true;
    }

    synchronized void resync() {
        inSync = false;
        show(frame);
    }

    synchronized void setBacklight(boolean on) {
        bus.setBacklight(on);
        show(frame);
    }

    @Override
    public synchronized long refreshNanos() {
        return resyncNanos == 0 ? Scene.STILL : Math.max(0, syncedAt + resyncNanos - clock.nanos());
    }

    @Override
    public void rehearse(Frame next) {
        // Every frame can be shown, by stand-ins if need be.
    }

    @Override
    public void setContrast(int percent) {
        if (percent != 100) {
            throw new CannotShowException("a module's contrast is set by the trimmer on its V0 pin");
        }
    }

    @Override
    public void requireOpen() {
        if (!open) {
            throw new IllegalStateException("the display is closed");
        }
    }

    @Override
    public Lateness lateness() {
        return new Lateness(Duration.ZERO, Duration.ZERO, Duration.ZERO, 0, 0);
    }

    @Override
    public boolean isOpen() {
        return open;
    }

    @Override
    public synchronized void close() {
        if (open) {
            open = false;
            bus.close();
        }
    }
}
