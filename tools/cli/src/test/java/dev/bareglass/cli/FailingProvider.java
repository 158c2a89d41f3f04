package dev.bareglass.cli;

import dev.bareglass.hal.Backend;
import dev.bareglass.hal.BackendProvider;
import dev.bareglass.hal.Clock;
import dev.bareglass.hal.HardwareException;
import dev.bareglass.hal.mock.MockBackend;
import java.util.concurrent.atomic.AtomicInteger;

/** The backend named "failing": a mock whose pins die at a chosen edge. */
public final class FailingProvider implements BackendProvider {
    static final AtomicInteger EDGES_LEFT = new AtomicInteger();

    @Override
    public String name() {
        return "failing";
    }

    @Override
    public Backend create() {
        return new MockBackend(Clock.system(), (nanos, driven, high) -> {
            if (EDGES_LEFT.getAndDecrement() <= 0) {
                throw new HardwareException("injected fault");
            }
        });
    }
}
