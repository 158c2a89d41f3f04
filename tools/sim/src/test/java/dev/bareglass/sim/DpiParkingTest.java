package dev.bareglass.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bareglass.boards.Board;
import dev.bareglass.firmware.Display;
import dev.bareglass.hal.mock.EdgeLog;
import dev.bareglass.hal.mock.EdgeLog.Edge;
import dev.bareglass.hal.mock.EdgeLog.Level;
import dev.bareglass.hal.mock.MockBackend;
import dev.bareglass.hal.mock.PinListener;
import dev.bareglass.hal.mock.VirtualClock;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A chain on DPI has two ways to 0 V: its enable pin, and the idle frame. */
class DpiParkingTest {
    private final Board board = Setups.board("static-595 drive.player=dpi drive.self_check=false");
    private final VirtualClock clock = new VirtualClock();
    private boolean enableIsStuck;

    @Test
    void evenWithNoSelfCheckTheRegistersAreLoadedBeforeTheOutputsComeOn() {
        EdgeLog log = new EdgeLog();
        board.open(new MockBackend(clock, log)).close();

        Edge on = log.edges(board.gpio().get("OE")).get(1);
        assertThat(on.level()).isEqualTo(Level.LOW);
        assertThat(log.edges(board.gpio().get("RCLK")))
                .anyMatch(edge -> edge.level() == Level.HIGH && edge.nanos() < on.nanos());
    }

    @ParameterizedTest
    @CsvSource({
        "true, false, the glass was parked",
        "false, true, the glass was parked",
        "true, true, parking failed (injected fault)"
    })
    void parkingFailsOnlyIfBothWaysDo(boolean stuck, boolean taken, String outcome) {
        VirtualBench bench = VirtualBench.of(board);
        FaultyBackend pins = new FaultyBackend(bench.backend(), write -> enableIsStuck);
        TamperedScanOut backend = new TamperedScanOut(pins);
        Display lcd = board.open(backend);
        lcd.show("88");
        bench.run(Duration.ofMillis(300));

        enableIsStuck = stuck;
        backend.taken = taken;
        backend.drawnOn = true;

        assertThat(bench.run(Setups.SECOND).isParked()).isEqualTo(!(stuck && taken));
        assertThatThrownBy(lcd::close).hasMessageContainingAll("drawn on", outcome);
        assertThat(pins.stillOpen()).isZero();
    }

    @Test
    void aScanOutThatIsNotToBeHadFreesTheEnablePin() {
        MockBackend mock = new MockBackend(clock, PinListener.NONE);
        mock.claim(1 << board.gpio().get("SER"), 0, 0);
        FaultyBackend backend = new FaultyBackend(mock, write -> false);

        assertThatThrownBy(() -> board.open(backend)).hasMessageContaining("already in use");
        assertThat(backend.stillOpen()).isZero();
    }
}
