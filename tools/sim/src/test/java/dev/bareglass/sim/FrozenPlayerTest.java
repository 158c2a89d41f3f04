package dev.bareglass.sim;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bareglass.boards.Board;
import dev.bareglass.firmware.Display;
import dev.bareglass.firmware.TestPattern;
import dev.bareglass.hal.mock.VirtualClock;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What is left for the glass when the program can do nothing. */
class FrozenPlayerTest {
    private final VirtualClock clock = new VirtualClock();

    @ParameterizedTest
    @CsvSource({
        "static-595, true",
        "static-595, false",
        "walsh-digits, true",
        "walsh-digits, false",
        "dots-16x2, true",
        "dots-16x2, false"
    })
    void onlyTheGuardLeavesNoVoltageWithin50Milliseconds(String name, boolean guarded) {
        Board board = Setups.board(name + (guarded ? " wiring.guard_ms=40" : ""));
        VirtualBench bench = VirtualBench.of(board, clock, 0);
        Display lcd = board.open(bench.backend());
        lcd.show("1234");
        assertThat(bench.run(Duration.ofSeconds(4)).text()).startsWith("1234");
        clock.delayWakeUps(wait -> wait > 100_000 ? Duration.ofDays(1).toNanos() : 0);

        assertThat(bench.run(Duration.ofMillis(50)).isParked()).isEqualTo(guarded);
        List<String> violations = bench.run(Setups.SECOND).violations();
        assertThat(violations.stream().anyMatch(sentence -> sentence.startsWith("DC")))
                .isEqualTo(!guarded);
    }

    @Test
    void aStallIsRepaidOnlyForAsLongAsTheGuardLetItLast() {
        Board board = Setups.board("static-595 wiring.guard_ms=40");
        VirtualBench bench = VirtualBench.of(board, clock, 0);
        Setups.stallOnce(clock, 500_000_000, Duration.ofMillis(300));
        try (Display lcd = board.open(bench.backend())) {
            lcd.show("8888");
            bench.run(Duration.ofSeconds(2));
        }
        Setups.assertSafe(bench.finish());
    }

    @ParameterizedTest
    @MethodSource("dev.bareglass.sim.Setups#driven")
    void parkCleansUpAfterAKilledProgram(String setup) {
        Board board = Setups.board(setup);
        VirtualBench bench = VirtualBench.of(board);
        boolean[] dead = {false};
        Display killed = board.open(new FaultyBackend(bench.backend(), write -> dead[0]));
        killed.showPattern(TestPattern.ALL, 0);
        bench.run(Duration.ofMillis(101));
        dead[0] = true;
        assertThat(bench.run(Setups.SECOND).isParked()).isFalse();

        board.park(bench.backend());
        assertThat(bench.run(Duration.ZERO).isParked()).isTrue();
    }
}
