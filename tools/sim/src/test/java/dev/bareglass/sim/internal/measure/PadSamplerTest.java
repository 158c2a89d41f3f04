package dev.bareglass.sim.internal.measure;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.bareglass.hal.PinGroup;
import dev.bareglass.hal.internal.Pads;
import dev.bareglass.hal.mock.MockBackend;
import dev.bareglass.hal.mock.PinListener;
import dev.bareglass.hal.mock.VirtualClock;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongToIntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The real sampler's loop, on pads whose every reading takes 100 ns of a clock that nothing else moves. */
@Timeout(60)
class PadSamplerTest {
    private static final int PIN = 1 << 9;
    private static final long MILLI = 1_000_000;

    private record Sample(long after, long by, int high, boolean written) {}

    private final VirtualClock clock = new VirtualClock();
    private final List<Sample> samples = new CopyOnWriteArrayList<>();

    private PadSampler samplerOf(LongToIntFunction levelsAt) {
        Pads pads = new Pads() {
            @Override
            public int levels() {
                clock.pause(100);
                return levelsAt.applyAsInt(clock.nanos());
            }

            @Override
            public int outputs(int pins) {
                return pins;
            }

            @Override
            public Loan borrow(int pins) {
                throw new AssertionError("a sampler only reads");
            }
        };
        return new PadSampler(new MockBackend(clock, PinListener.NONE), pads, new Watched(PIN, 0, 500, false));
    }

    @Test
    void itTellsOfEdgesOfHoldUpsAndOfLapsesOnlyWhileAPinIsWritten() {
        List<PinGroup> pins = new ArrayList<>();
        PadSampler sampler = samplerOf(nanos -> {
            if (nanos == 2 * MILLI) {
                clock.pause(3 * MILLI);
            } else if (nanos == 6 * MILLI || nanos == 7 * MILLI) {
                clock.pause(10_000);
                if (nanos == 7 * MILLI) {
                    pins.get(0).write(PIN, 0);
                }
            }
            // Another pin moves all the time, and is none of the board's.
            return (nanos >= MILLI ? PIN : 0) | (int) (nanos / 100 % 2);
        });
        pins.add(sampler.backend().claim(PIN, 0, 0));

        sampler.handTo((after, by, high, released, written) -> samples.add(new Sample(after, by, high, written)));
        sampler.end();

        assertThat(samples)
                .containsExactly(
                        new Sample(0, 100, 0, true),
                        new Sample(MILLI - 200, MILLI, PIN, false),
                        new Sample(2 * MILLI - 200, 5 * MILLI, PIN, false),
                        new Sample(2 * MILLI - 100, 5 * MILLI + 100, PIN, false),
                        new Sample(7 * MILLI - 200, 7 * MILLI + 10_000, PIN, true),
                        new Sample(7 * MILLI - 100, 7 * MILLI + 10_100, PIN, true));
        assertThat(sampler.hz()).isEqualTo(1e7);
    }

    @Test
    void itAllocatesNothingAndWaitsRatherThanLoseAnEdge() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long[] allocated = new long[2];
        PadSampler sampler = samplerOf(nanos -> {
            if (nanos == 5 * MILLI || nanos == 45 * MILLI) {
                allocated[nanos == 5 * MILLI ? 0 : 1] = threads.getCurrentThreadAllocatedBytes();
            }
            return nanos <= 45 * MILLI && nanos / 100 % 2 == 1 ? PIN : 0;
        });
        AtomicLong count = new AtomicLong();

        sampler.handTo((after, by, high, released, written) -> count.incrementAndGet());
        sampler.end();

        assertThat(count).as("seven times what its ring holds").hasValue(450_000);
        assertThat(allocated[1] - allocated[0]).isLessThan(10_000);
    }
}
