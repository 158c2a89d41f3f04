package dev.bareglass.rig.selftest;

import dev.bareglass.hal.Backend;
import dev.bareglass.hal.Clock;
import dev.bareglass.hal.SpiDevice;
import dev.bareglass.hal.TimedTask;
import dev.bareglass.hal.internal.Relay;

/** A backend on which no pulse is shorter than the sampler can see. A step's own length is not touched. */
final class Unhurried extends Relay {
    private final long leastNanos;

    Unhurried(Backend real, long leastNanos) {
        super(real);
        this.leastNanos = leastNanos;
    }

    @Override
    public SpiDevice spi(int bus, int chipSelect, int hz, int mode) {
        return real.spi(bus, chipSelect, (int) Math.min(hz, 500_000_000 / leastNanos), mode);
    }

    @Override
    public Clock clock() {
        Clock clock = real.clock();
        return new Clock() {
            @Override
            public long nanos() {
                return clock.nanos();
            }

            @Override
            public void pause(long nanos) {
                clock.pause(Math.max(leastNanos, nanos));
            }

            @Override
            public Running start(TimedTask task) {
                return clock.start(task);
            }
        };
    }
}
