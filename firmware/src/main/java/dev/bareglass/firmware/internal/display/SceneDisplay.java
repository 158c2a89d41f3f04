package dev.bareglass.firmware.internal.display;

import dev.bareglass.firmware.Display;
import dev.bareglass.firmware.Lateness;
import dev.bareglass.hal.Clock;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import org.slf4j.LoggerFactory;

/** A display as a scene on a panel. Every change is all or nothing, under a lock that the player never takes. */
public abstract class SceneDisplay<P, S extends Scene<P>> implements Display {

    private static final long RETRY_NANOS = 1_000_000_000;

    private final ReentrantLock lock = new ReentrantLock();
    private final Panel<P> panel;
    private final Animator animator;
    private volatile S scene;
    private boolean batching;
    private boolean failing;

    /** The panel already shows the scene. */
    @SuppressWarnings("this-escape") // The animator does not start before the first change.
    protected SceneDisplay(Clock clock, Panel<P> panel, S scene) {
        this.panel = panel;
        this.scene = scene;
        this.animator = new Animator(clock, this::tryRedraw);
    }

    /** Clears a display that has just been made, or closes it if that fails. */
    protected static <D extends Display> D cleared(D display) {
        try {
            display.clear();
        } catch (RuntimeException e) {
            display.close();
            throw e;
        }
        return display;
    }

    /** The time since opening. */
    protected final long nanos() {
        return animator.nanos();
    }

    protected final S scene() {
        return scene;
    }

    protected final void change(UnaryOperator<S> edit) {
        atOnce(() -> scene = edit.apply(scene));
    }

    /** Draws once, after all the changes; or undoes them if anything throws. */
    public final void atOnce(Runnable changes) {
        locked(() -> {
            S before = scene;
            boolean nested = batching;
            batching = true;
            try {
                changes.run();
                if (!nested) {
                    scene.rehearsal().forEach(panel::rehearse);
                    draw();
                }
            } catch (RuntimeException | Error e) {
                scene = before;
                throw e;
            } finally {
                batching = nested;
            }
        });
    }

    protected final void locked(Runnable work) {
        lock.lock();
        try {
            panel.requireOpen();
            work.run();
        } finally {
            lock.unlock();
        }
    }

    private void draw() {
        long now = nanos();
        panel.show(scene.at(now));
        long refresh = panel.refreshNanos();
        animator.redrawAt(Math.min(scene.nextChange(now), refresh == Scene.STILL ? refresh : now + refresh));
    }

    /** It must not wait for the lock: in virtual time, the holder may be waiting for the clock. */
    private boolean tryRedraw() {
        if (!lock.tryLock()) {
            return false;
        }
        try {
            if (batching) {
                return false;
            }
            if (panel.isOpen()) {
                draw();
            } else {
                animator.requestStop();
            }
            failing = false;
        } catch (RuntimeException e) {
            // A module that was unplugged may come back.
            if (!failing && panel.isOpen()) {
                // Asked for only now, since starting the log would slow every command.
                LoggerFactory.getLogger(SceneDisplay.class).warn("{}; trying again every second", e.getMessage());
            }
            failing = true;
            animator.redrawAt(nanos() + RETRY_NANOS);
        } finally {
            lock.unlock();
        }
        return true;
    }

    @Override
    public final void setContrast(int percent) {
        locked(() -> panel.setContrast(percent));
    }

    public final BooleanSupplier arrival() {
        return panel.arrival();
    }

    public final long progress() {
        return panel.progress();
    }

    public final Optional<String> fault() {
        return panel.fault();
    }

    @Override
    public final Lateness lateness() {
        return panel.lateness();
    }

    @Override
    public final boolean isOpen() {
        return panel.isOpen();
    }

    @Override
    public final void close() {
        animator.requestStop();
        panel.close();
    }
}
