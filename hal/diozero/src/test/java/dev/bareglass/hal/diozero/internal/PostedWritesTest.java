package dev.bareglass.hal.diozero.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bareglass.boards.Board;
import dev.bareglass.boards.internal.CheckedBoard;
import dev.bareglass.firmware.Display;
import dev.bareglass.hal.Backend;
import dev.bareglass.hal.Clock;
import dev.bareglass.hal.I2cDevice;
import dev.bareglass.hal.PinGroup;
import dev.bareglass.hal.SpiDevice;
import dev.bareglass.hal.mock.MockBackend;
import dev.bareglass.hal.mock.VirtualClock;
import dev.bareglass.sim.Reading;
import dev.bareglass.sim.internal.Rig;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every kind of pulse, from the firmware through a Pi 5's posted writes to the bench. */
class PostedWritesTest {
    static Stream<Board> boards() {
        return Stream.of(
                Board.load("static-595", Map.of("wiring.link", "bitbang")),
                Board.load("static-timeshare", Map.of("wiring.latch", "strobe", "wiring.gpio.STROBE", "26")),
                Board.load("dots-16x2"),
                Board.load("hd44780-16x2"));
    }

    @ParameterizedTest
    @MethodSource("boards")
    void noPulseShrinks(Board board) {
        Reading end = run(board, true);
        assertThat(end.violations()).isEmpty();
        assertThat(end.text()).contains("1234");
        assertThat(end.worstDcMillivolts()).isLessThanOrEqualTo(1);
    }

    @ParameterizedTest
    @MethodSource("boards")
    void theyWouldWithoutTheReadBack(Board board) {
        assertThat(run(board, false).violations())
                .anyMatch(sentence -> sentence.matches(".* timing limit: .* pulse of (25|50|75) ns.*"));
    }

    private static Reading run(Board board, boolean readsFlush) {
        VirtualClock clock = new VirtualClock();
        Rig rig = new Rig(CheckedBoard.specOf(board), 0);
        Registers registers = new Rp1Registers(new PostedRegisters(clock, rig, readsFlush));
        Backend kernel = new MockBackend(clock, (nanos, driven, high) -> {});
        try (Display lcd = board.open(new Backend() {
            @Override
            public PinGroup claim(int pins, int high, int releasable) {
                PinGroup group = new RegisterPins(registers, kernel.claim(pins, high, releasable), pins, releasable);
                group.write(pins, high);
                registers.setDriven(pins, true);
                return group;
            }

            @Override
            public SpiDevice spi(int bus, int chipSelect, int hz, int mode) {
                throw new AssertionError();
            }

            @Override
            public I2cDevice i2c(int bus, int address, int hz) {
                throw new AssertionError();
            }

            @Override
            public Clock clock() {
                return clock;
            }
        })) {
            lcd.show("1234");
            clock.advance(Duration.ofSeconds(1));
        }
        return rig.finish(clock.nanos());
    }
}
