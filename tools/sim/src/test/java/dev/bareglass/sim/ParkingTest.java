package dev.bareglass.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.sun.management.ThreadMXBean;
import dev.bareglass.boards.Board;
import dev.bareglass.firmware.CharacterDisplay;
import dev.bareglass.firmware.Display;
import dev.bareglass.firmware.TestPattern;
import dev.bareglass.hal.Backend;
import dev.bareglass.hal.HardwareException;
import dev.bareglass.hal.mock.MockBackend;
import dev.bareglass.hal.mock.VirtualClock;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every way out ends at 0 V, and nothing that a caller does disturbs the player. */
class ParkingTest {
    @ParameterizedTest
    @MethodSource("dev.bareglass.sim.Setups#driven")
    void aFaultAtAnyWriteIsReportedAndParks(String setup) {
        Board board = Setups.board(setup);
        for (int failing = 0, writes = 1; failing < writes; failing++) {
            int at = failing;
            VirtualBench bench = VirtualBench.of(board);
            FaultyBackend backend = new FaultyBackend(bench.backend(), write -> write == at);
            writes = failing > 0 ? writes : runBriefly(board, VirtualBench.of(board));

            assertThatThrownBy(() -> runBriefly(board, bench, backend))
                    .isInstanceOf(HardwareException.class)
                    .hasMessageContainingAll("injected fault", "the glass was parked");
            assertThat(bench.finish().isParked())
                    .as("parked after a fault at write %d", at)
                    .isTrue();
            assertThat(backend.stillOpen()).isZero();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"static-gpio", "static-595", "dots-16x2"})
    void aParkThatFailsIsNotCalledOne(String name) {
        Board board = Board.load(name);
        VirtualBench bench = VirtualBench.of(board);
        AtomicBoolean dead = new AtomicBoolean();
        Display lcd = board.open(new FaultyBackend(bench.backend(), write -> dead.get()));
        lcd.showPattern(TestPattern.ALL, 0);
        bench.run(Duration.ofMillis(100));

        dead.set(true);

        assertThatThrownBy(lcd::close).hasMessageContainingAll("parking failed", "DC on the glass");
        assertThat(bench.finish().isParked()).isFalse();
    }

    private static int runBriefly(Board board, VirtualBench bench) {
        FaultyBackend counting = new FaultyBackend(bench.backend(), write -> false);
        runBriefly(board, bench, counting);
        return counting.writes();
    }

    private static void runBriefly(Board board, VirtualBench bench, Backend backend) {
        try (Display lcd = board.open(backend)) {
            lcd.showPattern(TestPattern.ALL, 0);
            bench.run(Duration.ofMillis(20));
        }
    }

    @Test
    void anyExceptionInThePlayerParksAndIsThrownOnce() {
        Board board = Board.load("static-gpio");
        VirtualBench bench = VirtualBench.of(board);
        Display lcd = board.open(new FaultyBackend(bench.backend(), write -> {
            if (write == 9) {
                throw new OutOfMemoryError("injected");
            }
            return false;
        }));
        lcd.show("88");

        assertThat(bench.run(Setups.SECOND).isParked()).isTrue();
        assertThat(lcd.isOpen()).isFalse();
        assertThatThrownBy(() -> lcd.show("1"))
                .isInstanceOf(HardwareException.class)
                .hasRootCauseMessage("injected");
        lcd.close();
    }

    @Test
    void closingTwiceIsHarmlessAndFreesThePins() {
        Board board = Board.load("static-595");
        VirtualBench bench = VirtualBench.of(board);
        Display first = board.open(bench.backend());
        assertThatThrownBy(() -> board.open(bench.backend())).hasMessageContaining("already in use");
        first.close();
        first.close();
        assertThatThrownBy(() -> first.show("1")).hasMessage("the display is closed");
        try (Display second = board.open(bench.backend())) {
            second.show("2");
            assertThat(bench.run(Setups.SECOND).text()).isEqualTo("   2");
        }
    }

    @Test
    @Timeout(60)
    void manyThreadsMayShowAndCloseWhileItPlays() {
        Board board = Board.load("static-595");
        VirtualBench bench = VirtualBench.of(board);
        Display lcd = board.open(bench.backend());
        ExecutorService threads = Executors.newCachedThreadPool();
        List<CompletableFuture<Throwable>> ends = IntStream.range(0, 4)
                .mapToObj(digit -> CompletableFuture.supplyAsync(
                        () -> catchThrowable(() -> {
                            while (true) {
                                lcd.show(String.valueOf(digit).repeat(4));
                            }
                        }),
                        threads))
                .toList();
        for (int lit = 0; lit < 200; ) {
            Reading reading = bench.run(Duration.ofMillis(50));
            // Whole pictures only: each stroke is driven alike in all four digits.
            "ABCDEFG"
                    .chars()
                    .forEach(stroke -> assertThat(IntStream.rangeClosed(1, 4)
                                    .mapToObj(digit -> reading.rmsVolts(digit + Character.toString(stroke)))
                                    .distinct())
                            .hasSize(1));
            lit += reading.lit().isEmpty() ? 0 : 1;
        }
        lcd.close();
        threads.shutdown();
        assertThat(ends).allSatisfy(end -> assertThat(end.join()).hasMessage("the display is closed"));
        Setups.assertSafe(bench.finish());
    }

    @Test
    @Timeout(60)
    void aCallerThatIsStuckInTheDisplayDoesNotBlockThePlayer() {
        Board board = Board.load("dots-16x2");
        VirtualBench bench = VirtualBench.of(board);
        try (CharacterDisplay lcd = board.open(bench.backend(), CharacterDisplay.class)) {
            lcd.show("Hello");
            lcd.showCursor(1, 0, CharacterDisplay.Cursor.BLINKING_BLOCK);
            lcd.update(held -> assertThat(CompletableFuture.supplyAsync(() -> bench.run(Setups.SECOND))
                            .join()
                            .text())
                    .startsWith("Hello"));
        }
    }

    @ParameterizedTest
    @MethodSource("dev.bareglass.sim.Setups#driven")
    void thePlayerAllocatesNothing(String setup) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        VirtualClock clock = new VirtualClock();
        Duration run = Duration.ofSeconds(50);
        try (Display lcd = Setups.board(setup).open(new MockBackend(clock, (nanos, driven, high) -> {}))) {
            lcd.showPattern(TestPattern.COUNT, 12);
            clock.advance(run);
            lcd.showPattern(TestPattern.COUNT, 34);
            long before = threads.getCurrentThreadAllocatedBytes();
            clock.advance(run);
            // Under a byte for each of 3000 cycles of static drive, when the smallest object is 16; the JIT's own work
            // may add a few.
            assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(3000);
        }
    }
}
