package dev.bareglass.hal.mock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bareglass.hal.Backend;
import dev.bareglass.hal.Clock;
import dev.bareglass.hal.PinGroup;
import dev.bareglass.hal.TimedTask;
import dev.bareglass.hal.mock.EdgeLog.Edge;
import dev.bareglass.hal.mock.EdgeLog.Level;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MockBackendTest {
    private final VirtualClock clock = new VirtualClock();
    private final EdgeLog log = new EdgeLog();
    private final Backend backend = new MockBackend(clock, log);

    @Test
    void recordsMaskedWritesAndReleases() {
        PinGroup pins = backend.claim(0b110, 0b100, 0b010);
        clock.pause(10);
        pins.write(0b010, 0b011);
        clock.pause(5);
        pins.release(0b010);
        pins.write(0b010, 0);

        assertThat(log.edges())
                .containsExactly(
                        new Edge(0, 1, Level.LOW),
                        new Edge(0, 2, Level.HIGH),
                        new Edge(10, 1, Level.HIGH),
                        new Edge(15, 1, Level.RELEASED),
                        new Edge(15, 1, Level.LOW));
    }

    @Test
    void guardsPinsThatAreNotTheCallers() {
        PinGroup pins = backend.claim(1 << 10, 0, 0);
        assertThatThrownBy(() -> pins.write(1 << 4, 0)).hasMessage("GPIO 4 is not claimed");
        assertThatThrownBy(() -> pins.release(1 << 10)).hasMessage("GPIO 10 is not releasable");
        assertThatThrownBy(() -> backend.spi(0, 0, 1000, 0)).hasMessageContaining("GPIO 10 is already in use");
        pins.close();
        assertThat(backend.spi(0, 0, 1000, 0)).isNotNull();
    }

    @Test
    void anInputRestsAtItsPullOrReadsWhatItIsGiven() {
        assertThat(List.of(backend.input(8).isHigh(), backend.input(9).isHigh()))
                .containsExactly(true, false);
        assertThat(new MockBackend(clock, log, gpio -> gpio == 9).input(9).isHigh())
                .isTrue();
        assertThatThrownBy(() -> backend.claim(1 << 9, 0, 0)).hasMessageContaining("GPIO 9 is already in use");
    }

    @ParameterizedTest
    @CsvSource({"0, HIGH, LOW", "1, LOW, LOW", "2, LOW, HIGH", "3, HIGH, HIGH"})
    void spiPresentsEachBitOnItsModesEdge(int mode, Level sampleOn, Level idle) {
        backend.spi(0, 0, 1_000_000, mode).write(new byte[] {(byte) 0xA5, 0x0F});

        assertThat(sample(10, 11, sampleOn)).isEqualTo("1010010100001111");
        assertThat(log.edges(11)).last().extracting(Edge::level).isEqualTo(idle);
        assertThat(clock.nanos()).isBetween(16_000L, 17_000L);
    }

    @Test
    void i2cSendsAddressAndBytesWithAcknowledges() {
        backend.i2c(1, 0x27, 100_000).write(new byte[] {(byte) 0xC3});

        assertThat(sample(2, 3, Level.HIGH)).isEqualTo("0100111" + "0" + "0" + "11000011" + "0" + "0");
        assertThat(clock.nanos()).isEqualTo((18 + 2) * 10_000L);
    }

    @Test
    void virtualTimeTicksTasksAtTheirDeadlinesPlusLateness() {
        List<Long> ticks = new ArrayList<>();
        AtomicBoolean stop = new AtomicBoolean();
        clock.delayWakeUps(wait -> 7);
        Clock.Running running = clock.start(new TimedTask() {
            @Override
            public long tick() {
                ticks.add(clock.nanos());
                return stop.get() ? DONE : ticks.size() * 100L;
            }

            @Override
            public void requestStop() {
                stop.set(true);
            }
        });
        clock.advance(Duration.ofNanos(250));
        assertThat(ticks).containsExactly(0L, 107L, 207L);
        running.stop();
        assertThat(ticks).containsExactly(0L, 107L, 207L, 307L);
    }

    private String sample(int dataGpio, int clockGpio, Level sampleOn) {
        StringBuilder bits = new StringBuilder();
        Level data = Level.RELEASED;
        for (Edge edge : log.edges()) {
            if (edge.gpio() == dataGpio) {
                data = edge.level();
            } else if (edge.gpio() == clockGpio && edge.level() == sampleOn && edge.nanos() > 0) {
                bits.append(data == Level.HIGH ? '1' : '0');
            }
        }
        return bits.toString();
    }
}
