package dev.bareglass.sim.internal;

import dev.bareglass.hal.Backend;
import dev.bareglass.hal.mock.MockBackend;
import dev.bareglass.hal.mock.VirtualClock;
import java.time.Duration;

/** Virtual time: edges go straight to the rig. */
public final class VirtualPace implements Pace {
    private final VirtualClock clock;
    private final MockBackend mock;
    private final Backend backend;

    public VirtualPace(VirtualClock clock, Rig rig) {
        this(clock, new MockBackend(clock, rig, rig::isHigh));
    }

    private VirtualPace(VirtualClock clock, MockBackend mock) {
        this(clock, mock, mock);
    }

    /** Programs reach the mock through {@code backend}. */
    public VirtualPace(VirtualClock clock, MockBackend mock, Backend backend) {
        this.clock = clock;
        this.mock = mock;
        this.backend = backend;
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
        mock.flush();
        return clock.nanos();
    }
}
