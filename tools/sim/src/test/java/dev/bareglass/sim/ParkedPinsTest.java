package dev.bareglass.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bareglass.boards.Board;
import dev.bareglass.firmware.Display;
import dev.bareglass.firmware.internal.hardware.direct.DirectWiring;
import dev.bareglass.hal.mock.EdgeLog;
import dev.bareglass.hal.mock.MockBackend;
import dev.bareglass.hal.mock.VirtualClock;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a wiring does to its pins before the first step and after the last. */
class ParkedPinsTest {
    /** Eight writes are a whole cycle, with the strobe's fall. */
    @ParameterizedTest
    @CsvSource({"static-timeshare", "static-timeshare wiring.latch=strobe wiring.gpio.STROBE=26"})
    void aTimeSharedPortEndsBlankedAndOtherwiseLowWhicheverWriteFails(String setup) {
        Board board = Setups.board(setup);
        for (int failing = 0; failing < 8; failing++) {
            VirtualClock clock = new VirtualClock();
            AtomicInteger levels = new AtomicInteger();
            AtomicInteger writesToFault = new AtomicInteger(-1);
            MockBackend mock = new MockBackend(clock, (nanos, driven, high) -> levels.set(high));
            Display lcd = board.open(new FaultyBackend(mock, write -> writesToFault.getAndDecrement() == 0));
            lcd.show("1234");
            clock.advance(Duration.ofMillis(45));
            writesToFault.set(failing);
            clock.advance(Duration.ofMillis(40));

            assertThat(levels)
                    .as("write %d", failing)
                    .hasValue(1 << board.gpio().get("BLANK"));
            assertThatThrownBy(lcd::close).hasMessageContaining("the glass was parked");
        }
    }

    /** The common driver wakes up with random contents, and each pulse of CL1 moves them on by one of 16 lines. */
    @Test
    void aMatrixIsEmptiedLineByLineBeforeItsFirstScan() {
        Board board = Board.load("dots-16x2");
        VirtualClock clock = new VirtualClock();
        EdgeLog log = new EdgeLog();
        board.open(new MockBackend(clock, log));
        clock.advance(Duration.ofMillis(5));

        assertThat(log.edges().stream()
                        .filter(edge -> edge.level() == EdgeLog.Level.HIGH)
                        .map(EdgeLog.Edge::gpio)
                        .takeWhile(gpio -> !gpio.equals(board.gpio().get("FLM")))
                        .filter(board.gpio().get("CL1")::equals))
                .hasSize(16);
    }

    /** A releasable pin loses its pull, which a segment needs once the pins are given back. */
    @Test
    void onlyCommonsWithResistorsAreClaimedAsReleasable() {
        Map<Integer, Integer> electrodeByGpio = Map.of(9, 0, 10, 1, 11, 2, 12, 3);

        assertThat(new DirectWiring(electrodeByGpio, 2, 1 << 13).plan().pins().releasable())
                .isEqualTo(0b11 << 9);
        assertThat(new DirectWiring(electrodeByGpio, 1, 0).plan().pins().releasable())
                .isZero();
    }
}
