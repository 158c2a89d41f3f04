package dev.bareglass.sim;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bareglass.boards.Board;
import dev.bareglass.boards.internal.CheckedBoard;
import dev.bareglass.hal.Clock;
import dev.bareglass.hal.TimedTask;
import dev.bareglass.hal.mock.MockBackend;
import dev.bareglass.hal.mock.VirtualClock;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whether the player tells its clock that it will have no time to sleep. */
class WholeCoreTest {
    @ParameterizedTest
    @CsvSource({
        "dots-4x2, true",
        "dots-4x2 drive.scan=4, true",
        "dots-4x2 drive.clock=gated, false",
        "dots-16x2, false",
        "static-595 wiring.link=bitbang, false",
        "static-595 wiring.link=bitbang wiring.clock_hz=5200, true",
        "static-595 wiring.clock_hz=5200, false",
        "walsh-plot, false"
    })
    void onlyAPlayerThatMayNeverSleepSaysSo(String setup, boolean expected) {
        VirtualClock time = new VirtualClock();
        List<Boolean> said = new ArrayList<>();
        Clock clock = new Clock() {
            @Override
            public long nanos() {
                return time.nanos();
            }

            @Override
            public void pause(long nanos) {
                time.pause(nanos);
            }

            @Override
            public Running start(TimedTask task) {
                said.add(task.needsWholeCore());
                return time.start(task);
            }
        };
        Setups.board(setup)
                .open(new MockBackend(clock, (nanos, driven, high) -> {}))
                .close();
        assertThat(said).containsExactly(expected);
    }

    /** 2,560 writes of 1.6 µs are over a line's 1.2 ms, even with no pause at all; 160 are far under it. */
    @Test
    void aPi5sSlowWritesCount() {
        Board fastClock = Setups.board("dots-4x2 wiring.clock_hz=4000000");
        assertThat(CheckedBoard.needsWholeCore(fastClock, 0)).isFalse();
        assertThat(CheckedBoard.needsWholeCore(fastClock, 1_600)).isTrue();
        assertThat(CheckedBoard.needsWholeCore(Board.load("dots-16x2"), 1_600)).isFalse();
    }
}
