package dev.bareglass.sim.internal;

import dev.bareglass.hal.Backend;
import dev.bareglass.hal.mock.MockBackend;
import dev.bareglass.hal.mock.VirtualClock;
import java.time.Duration;

/** Virtual time: edges go straight to the rig. */
public final class VirtualPace implements Pace {
    private final VirtualClock clock;
    private final MockBackend backend;

    public VirtualPace(VirtualClock clock, Rig rig) {
        this.clock = clock;
        this.backend = new MockBackend(clock, rig, rig::isHigh);
    }

    @Override
    public Backend backend() {
        return backend;
    }

    @Override
    public long pass(Duration duration) {
        clock.advance(duration);
        return end();
    }

    @Override
    public long end() {
        backend.flush();
        return clock.nanos();
    }
}
