package dev.bareglass.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bareglass.boards.Board;
import dev.bareglass.firmware.Display;
import dev.bareglass.hal.HardwareException;
import dev.bareglass.hal.mock.EdgeLog;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The wire from a chain's end: no fault in the chain may reach the glass as DC. */
class ReturnWireTest {
    private static final String WIRED = "static-595 wiring.gpio.RETURN=23";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                " wiring.link=bitbang",
                " wiring.chip=74HCT595",
                " wiring.chips=64",
                " wiring.guard_ms=30",
                " wiring.chip=CD4094 wiring.clock_hz=500000 wiring.gpio.OE=24"
            })
    void aSoundChainShowsItsText(String overrides) {
        Reading end = Setups.showing(WIRED + overrides, "12:34");
        assertThat(end.text()).isEqualTo("12:34");
        Setups.assertSafe(end);
    }

    static Stream<Arguments> faults() {
        return Stream.of("spi", "bitbang")
                .flatMap(link -> Stream.of(
                        Arguments.of(link, ChainFault.looseWire("SER"), "stayed low"),
                        Arguments.of(link, ChainFault.looseWire("SRCLK"), "stayed"),
                        Arguments.of(link, ChainFault.looseWire("RETURN"), "stayed low"),
                        Arguments.of(link, ChainFault.deadChip(3), "stayed low"),
                        Arguments.of(link, ChainFault.returnFrom(4), "4 chips of 5"),
                        Arguments.of(link, ChainFault.returnFrom(1), "1 chip of 5"),
                        Arguments.of(link, ChainFault.clockLimit(800_000), "lower wiring.clock_hz"),
                        Arguments.of(link, ChainFault.clockLimit(400_000), "lower wiring.clock_hz")));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aBrokenChainIsNeverEnabled(String link, ChainFault fault, String seen) {
        Board board = Setups.board(WIRED + " wiring.link=" + link);
        VirtualBench bench = VirtualBench.of(board);
        EdgeLog log = new EdgeLog();
        bench.listen(log);
        bench.inject(fault);

        // The second try fails in the same way only if the first gave every pin back.
        for (int tries = 0; tries < 2; tries++) {
            assertThatThrownBy(() -> board.open(bench.backend()))
                    .isInstanceOf(HardwareException.class)
                    .hasMessageContainingAll("RETURN, on GPIO 23", seen);
        }
        assertThat(log.edges(board.gpio().get("OE")))
                .extracting(EdgeLog.Edge::level)
                .containsExactly(EdgeLog.Level.HIGH);
        Setups.assertSafe(bench.finish());
    }

    @Test
    void withoutItALooseClockIsSteadyDc() {
        Board board = Board.load("static-595");
        VirtualBench bench = VirtualBench.of(board);
        bench.inject(ChainFault.looseWire("SRCLK"));
        try (Display lcd = board.open(bench.backend())) {
            lcd.show("12:34");
            bench.run(Setups.SECOND);
        }
        assertThat(bench.finish().worstDcMillivolts()).isGreaterThan(3000);
    }

    @Test
    void aChainThatIsLongerThanTheFileSaysIsCounted() {
        VirtualBench bench = VirtualBench.of(Setups.board(WIRED + " wiring.chips=7"));
        assertThatThrownBy(() -> Setups.board(WIRED).open(bench.backend())).hasMessageContaining("7 chips, not 5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"static-595", "mux-595", "walsh-digits"})
    void aWireThatComesLooseLaterTurnsTheGlassOffWithinTwoCycles(String name) {
        Board board = Setups.board(name + " wiring.gpio.RETURN=23");
        VirtualBench bench = VirtualBench.of(board);
        Display lcd = board.open(bench.backend());
        lcd.show("1234");
        bench.run(Setups.SECOND);
        assertThat(lcd.isOpen()).isTrue();

        bench.inject(ChainFault.looseWire("SRCLK"));
        assertThat(bench.run(Duration.ofMillis(34)).isParked()).isTrue();
        assertThatThrownBy(lcd::close).hasMessageContaining("no longer gives back");
    }

    @Test
    void parkingNeedsNoAnswer() {
        Board board = Setups.board(WIRED);
        VirtualBench bench = VirtualBench.of(board);
        bench.inject(ChainFault.looseWire("RETURN"));
        board.park(bench.backend());
        Setups.assertSafe(bench.finish());
    }

    @Test
    void aBackendThatPredatesInputsSaysSo() {
        Board board = Setups.board(WIRED);
        FaultyBackend old = new FaultyBackend(VirtualBench.of(board).backend(), write -> false);
        assertThatThrownBy(() -> board.open(old)).hasMessageContaining("implement Backend.input");
        assertThat(old.stillOpen()).isZero();
    }

    @Test
    void onlyAFiveVoltChainIsWarnedOf() {
        assertThat(Setups.board(WIRED).warnings()).isEmpty();
        assertThat(Setups.board(WIRED + " wiring.chip=74HCT595").warnings())
                .singleElement()
                .asString()
                .contains("5 V", "divider");
    }
}
