package dev.bareglass.service.instrument;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bareglass.boards.Board;
import dev.bareglass.firmware.Display;
import dev.bareglass.hal.Backend;
import dev.bareglass.hal.HardwareException;
import dev.bareglass.hal.mock.MockBackend;
import dev.bareglass.hal.mock.VirtualClock;
import dev.bareglass.stage.Stage;
import java.util.List;
import org.junit.jupiter.api.Test;

class InstrumentTest {
    @Test
    void aFaultThatAClientMeetsAlsoEndsTheService() {
        Backend backend = new MockBackend(new VirtualClock(), (nanos, driven, high) -> {});
        try (Instrument instrument =
                new Instrument(Stage.real(backend), keys -> Board.load("static-gpio", keys), List.of("1"))) {
            instrument.start();
            instrument.change(settings -> settings.withOutput(false));
            instrument.tick();
            try (Display rival = Board.load("static-gpio").open(backend)) {
                assertThatThrownBy(() -> instrument.change(settings -> settings.withOutput(true)))
                        .isInstanceOf(HardwareException.class);
                assertThat(rival.isOpen()).isTrue();
            }
            assertThatThrownBy(instrument::tick).isInstanceOf(HardwareException.class);
        }
    }
}
