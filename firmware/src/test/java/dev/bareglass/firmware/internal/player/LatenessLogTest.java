package dev.bareglass.firmware.internal.player;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bareglass.firmware.Lateness;
import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LatenessLogTest {
    @ParameterizedTest
    @ValueSource(longs = {1, 200, 70_000, 9_000_000, 3_000_000_000_000L})
    void itsPercentilesAreWithinOnePerCentOfTheSortedTimes(long most) {
        long[] times = new Random(most).longs(1000, 0, most).toArray();
        LatenessLog log = new LatenessLog();
        LongStream.of(times).forEach(log::add);
        Arrays.sort(times);

        Lateness late = log.summary();

        assertThat(late.p50().toNanos()).isBetween(times[499], times[499] + times[499] / 100);
        assertThat(late.p99().toNanos()).isBetween(times[989], times[989] + times[989] / 100);
        assertThat(late.max().toNanos()).isEqualTo(times[999]);
        assertThat(late.stalls())
                .isEqualTo(
                        LongStream.of(times).filter(time -> time >= 5_000_000).count());
    }

    @Test
    void anEarlyEdgeIsNotLateAndAnHourIsTheMost() {
        LatenessLog log = new LatenessLog();
        assertThat(log.summary().p99()).isZero();

        log.add(-5);
        log.add(Long.MAX_VALUE);

        assertThat(log.summary())
                .isEqualTo(new Lateness(Duration.ZERO, Duration.ofHours(1), Duration.ofHours(1), 0, 1));
    }
}
