package dev.bareglass.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bareglass.boards.Board;
import dev.bareglass.firmware.Display;
import dev.bareglass.hal.PinGroup;
import dev.bareglass.hal.mock.EdgeLog;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A parked chain has its latch low and holds nothing but zeros, so it is safe even if its outputs come on again. */
class ChainParkingTest {
    private final Board board = Board.load("static-595");
    private final VirtualBench bench = VirtualBench.of(board);
    private final EdgeLog log = new EdgeLog();
    private final AtomicInteger writesToFault = new AtomicInteger(-1);

    @Test
    void afterClosing() {
        showEights().close();

        assertLatchIsLowAndOutputsHoldZeros();
    }

    /** A step is three writes: the latch's rise, its fall and the next shift. A 74HC595 copies only on a rise. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void afterAFaultAtEachWriteOfACycle(int write) {
        Display lcd = showEights();
        writesToFault.set(write);
        bench.run(Duration.ofMillis(20));

        assertThatThrownBy(lcd::close).hasMessageContaining("injected fault");
        assertLatchIsLowAndOutputsHoldZeros();
    }

    private Display showEights() {
        bench.listen(log);
        Display lcd = board.open(new FaultyBackend(bench.backend(), write -> writesToFault.getAndDecrement() == 0));
        lcd.show("8888");
        assertThat(bench.run(Duration.ofMillis(45)).isParked()).isFalse();
        return lcd;
    }

    private void assertLatchIsLowAndOutputsHoldZeros() {
        assertThat(log.edges(board.gpio().get("RCLK")))
                .last()
                .extracting(EdgeLog.Edge::level)
                .isEqualTo(EdgeLog.Level.LOW);
        try (PinGroup enabled = bench.backend().claim(1 << board.gpio().get("OE"), 0, 0)) {
            assertThat(bench.run(Duration.ofMillis(1)).isParked())
                    .as("0 V with the outputs on")
                    .isTrue();
        }
    }
}
