package dev.bareglass.hal.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bareglass.hal.Clock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SystemClockTest {
    private static final long READ_NANOS = 20;

    /** The counters of the Pi 4 and 5, of the Pi 2 and 3, and of the first Pis. */
    @ParameterizedTest
    @ValueSource(longs = {19, 52, 1000})
    void aPauseIsNeverShortWhateverTheCountersTick(long tickNanos) {
        long[] now = {0};
        Clock clock = new SystemClock(0, () -> (now[0] += READ_NANOS) / tickNanos * tickNanos);
        for (long phase = 0; phase < tickNanos; phase++) {
            now[0] = 1000 * tickNanos + phase;
            long began = now[0];
            clock.pause(450);
            assertThat(now[0] - began).isBetween(450L, 450 + 2 * tickNanos + 5 * READ_NANOS);
        }
    }
}
