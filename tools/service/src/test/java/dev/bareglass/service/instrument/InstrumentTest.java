package dev.bareglass.service.instrument;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bareglass.boards.Board;
import dev.bareglass.firmware.CannotShowException;
import dev.bareglass.firmware.Display;
import dev.bareglass.firmware.TimeOfDay;
import dev.bareglass.hal.Backend;
import dev.bareglass.hal.HardwareException;
import dev.bareglass.hal.mock.MockBackend;
import dev.bareglass.hal.mock.PinListener;
import dev.bareglass.hal.mock.VirtualClock;
import dev.bareglass.sim.Reading;
import dev.bareglass.stage.Stage;
import java.time.Duration;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

    /** The listener runs inside each write, as the watchdog's thread would while one is blocked. */
    @ParameterizedTest
    @ValueSource(strings = {"hd44780-20x4-i2c", "hd44780-16x2", "pcf8576-static", "ht1621-6-digit"})
    void progressStandsStillWithinAWriteToAChipAndGoesOnBetweenThem(String name) {
        VirtualClock clock = new VirtualClock();
        List<Instrument> watched = new ArrayList<>();
        Set<Long> withinWrites = new HashSet<>();
        Backend backend = new MockBackend(clock, (nanos, driven, high) -> {
            clock.pause(1_000);
            watched.forEach(instrument -> withinWrites.add(instrument.progress()));
        });
        try (Instrument instrument = new Instrument(Stage.real(backend), keys -> Board.load(name, keys), List.of())) {
            watched.add(instrument);
            instrument.start();
            assertThat(withinWrites).as("while it opens").hasSize(1);

            withinWrites.clear();
            instrument.change(
                    settings -> settings.with(settings.picture().withClock(null).withText("1234")));
            assertThat(withinWrites).as("while it shows").hasSize(1);

            long idle = instrument.progress();
            clock.advance(Duration.ofMillis(50));
            assertThat(instrument.progress()).isGreaterThan(idle);
        }
    }

    @Test
    void progressStandsStillWithAFrozenPlayerButNotWithTheOutputOff() {
        VirtualClock clock = new VirtualClock();
        Stage stage = Stage.real(new MockBackend(clock, PinListener.NONE));
        try (Instrument instrument = new Instrument(stage, keys -> Board.load("static-595", keys), List.of("1"))) {
            instrument.start();
            clock.advance(Duration.ofMillis(995));
            assertThat(instrument.progress()).as("cycles at 60 Hz").isEqualTo(60);

            // No task is ticked in a pause.
            clock.pause(1_000_000_000);
            assertThat(instrument.progress()).isEqualTo(60);

            instrument.change(settings -> settings.withOutput(false));
            long off = instrument.progress();
            clock.pause(1);
            assertThat(instrument.progress()).isNotEqualTo(off);
        }
    }

    @Test
    void onDpiAnotherFrequencyIsRefusedAndTheGlassKeepsItsPicture() {
        Board board = Board.load("dots-32x16");
        Stage stage = Stage.simulated(board, Stage.Time.VIRTUAL);
        try (Instrument instrument = new Instrument(stage, keys -> Board.load("dots-32x16", keys), List.of("Hi"))) {
            instrument.start();

            assertThatThrownBy(() -> instrument.change(settings -> settings.withDrive("hz", "50")))
                    .isInstanceOf(CannotShowException.class)
                    .hasMessageContaining("fixed at boot");
            instrument.change(settings -> settings.withDrive("scan", "2"));

            stage.pass(Duration.ofMillis(700));
            assertThat(stage.read().text()).startsWith("Hi ");
        }
    }

    /** The mock stands for real pins here. Nobody reads the bench until the output has been off and on many times. */
    @Test
    void onDpiTheBenchBesideRealPinsCatchesUpWhenItIsRead() {
        Map<String, String> dpi = Map.of("drive.player", "dpi");
        VirtualClock clock = new VirtualClock();
        Stage stage = Stage.mirrored(Board.load("mux-595", dpi), new MockBackend(clock, PinListener.NONE));
        try (Instrument instrument = new Instrument(stage, keys -> Board.load("mux-595", dpi), List.of("1"))) {
            for (int turn = 0; turn < 20; turn++) {
                instrument.change(settings -> settings.withOutput(!settings.output()));
                clock.advance(Duration.ofMillis(200));
            }
            instrument.change(
                    settings -> settings.with(settings.picture().withClock(null).withText("12:34")));
            clock.advance(Duration.ofMillis(200));
            stage.pass(Duration.ofMillis(200));

            assertThat(stage.read().text()).isEqualTo("12:34");
        }
        Reading end = stage.finish().orElseThrow();
        assertThat(end.violations()).isEmpty();
        assertThat(end.worstDcMillivolts()).isLessThanOrEqualTo(0.1);
    }

    @Test
    void theClockFollowsTheTimeUntilTextComes() {
        Stage stage = Stage.simulated(Board.load("static-595"), Stage.Time.VIRTUAL);
        TimeOfDay time = new TimeOfDay(true, OptionalInt.empty(), Optional.of(LocalTime.of(12, 59, 59)));
        try (Instrument instrument = new Instrument(stage, keys -> Board.load("static-595"), List.of())) {
            instrument.change(settings -> settings.with(settings.picture().withClock(time)));
            List<String> readings = new ArrayList<>();
            for (int second = 0; second < 3; second++) {
                instrument.change(settings -> readings.size() == 2
                        ? settings.with(settings.picture().withClock(null).withText("42"))
                        : settings);
                instrument.tick();
                stage.pass(Duration.ofSeconds(1));
                readings.add(stage.read().text());
            }
            assertThat(readings).containsExactly("12:59", " 1:00", "  42");
        }
    }

    /** With no G, the last digit can show 10:00 and 10:01, but not 10:02. */
    @Test
    void aClockThatCouldNotShowEveryMinuteIsRefusedAtOnce() {
        Board board = Board.load("static-595", Map.of("glass.pins.4G", ""));
        try (Instrument instrument =
                new Instrument(Stage.simulated(board, Stage.Time.VIRTUAL), keys -> board, List.of())) {
            assertThatThrownBy(() -> instrument.change(settings -> settings.with(settings.picture()
                            .withClock(new TimeOfDay(false, OptionalInt.empty(), Optional.of(LocalTime.of(10, 0)))))))
                    .isInstanceOf(CannotShowException.class);
        }
    }
}
