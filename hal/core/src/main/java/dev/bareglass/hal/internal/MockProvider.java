package dev.bareglass.hal.internal;

import dev.bareglass.hal.Backend;
import dev.bareglass.hal.BackendProvider;
import dev.bareglass.hal.Clock;
import dev.bareglass.hal.mock.MockBackend;
import dev.bareglass.hal.mock.PinListener;

/** The backend named "mock": the real clock, and pins that nobody watches. */
public final class MockProvider implements BackendProvider {
    @Override
    public String name() {
        return "mock";
    }

    @Override
    public Backend create() {
        return new MockBackend(Clock.system(), PinListener.NONE);
    }
}
