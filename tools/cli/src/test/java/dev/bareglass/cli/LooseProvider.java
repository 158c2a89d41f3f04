package dev.bareglass.cli;

import dev.bareglass.hal.Backend;
import dev.bareglass.hal.BackendProvider;
import dev.bareglass.hal.Clock;
import dev.bareglass.hal.mock.MockBackend;
import dev.bareglass.hal.mock.PinListener;

/** The backend named "loose": a mock on the real clock, whose I2C a test can unplug. */
public final class LooseProvider implements BackendProvider {
    static final MockBackend PI = new MockBackend(Clock.system(), PinListener.NONE);

    @Override
    public String name() {
        return "loose";
    }

    @Override
    public Backend create() {
        return PI;
    }
}
