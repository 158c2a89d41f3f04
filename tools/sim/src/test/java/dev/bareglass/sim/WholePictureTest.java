package dev.bareglass.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bareglass.boards.Board;
import dev.bareglass.boards.InputException;
import dev.bareglass.firmware.CannotShowException;
import dev.bareglass.firmware.CharacterDisplay;
import dev.bareglass.firmware.CharacterPicture;
import dev.bareglass.firmware.DialDisplay;
import dev.bareglass.firmware.Display;
import dev.bareglass.firmware.Glyph;
import dev.bareglass.firmware.ModuleDisplay;
import dev.bareglass.firmware.Picture;
import dev.bareglass.firmware.PlotDisplay;
import dev.bareglass.firmware.SegmentDisplay;
import dev.bareglass.firmware.SegmentPicture;
import dev.bareglass.firmware.TestPattern;
import dev.bareglass.firmware.TimeOfDay;
import dev.bareglass.hal.mock.VirtualClock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A display's picture as one value. */
class WholePictureTest {
    private static <D extends Display> void assertCarriesOver(String setup, Class<D> kind, Consumer<D> calls) {
        List<Picture<?>> taken = new ArrayList<>();
        Reading byCalls = Setups.after(setup, kind, lcd -> {
            calls.accept(lcd);
            taken.add(lcd.picture());
        });
        Reading whole = Setups.after(setup, kind, lcd -> lcd.show(taken.get(0)));

        assertThat(whole.lit()).isNotEmpty().isEqualTo(byCalls.lit());
        assertThat(whole.backlightColour()).isEqualTo(byCalls.backlightColour());
    }

    @Test
    void whatAnyCallsMadeCanBeShownOnAnotherGlass() {
        assertCarriesOver("grove-16x2-rgb", ModuleDisplay.class, lcd -> {
            lcd.defineGlyphs(Map.of((int) 'x', Glyph.of("#.#")));
            lcd.marquee(0, "Next x", Duration.ofMillis(400));
            lcd.bar(1, 2, 8, 0.45);
            lcd.write(1, 3, "℃");
            lcd.showCursor(1, 15, CharacterDisplay.Cursor.UNDERLINE);
            lcd.setBacklight(1, 2, 3);
        });
        assertCarriesOver("static-595", SegmentDisplay.class, lcd -> {
            lcd.showPattern(TestPattern.CHECKER, 1);
            lcd.setSymbol("COLON", true);
        });
        assertCarriesOver("walsh-plot", PlotDisplay.class, lcd -> lcd.plot(Math::sin, 0, 3));
        assertCarriesOver("walsh-clock", DialDisplay.class, lcd -> lcd.show(LocalTime.NOON));
    }

    @Test
    void anUpdateThatThrowsUndoesTheBacklightToo() {
        Reading end = Setups.after("grove-16x2-rgb", ModuleDisplay.class, lcd -> {
            lcd.setBacklight(0, 0, 255);
            assertThatThrownBy(() -> lcd.update(screen -> {
                        lcd.setBacklight(255, 0, 0);
                        screen.write(9, 0, "x");
                    }))
                    .isInstanceOf(CannotShowException.class);
            lcd.show("Blue");
        });
        assertThat(end.backlightColour()).hasValue(0x0000FF);
    }

    @Test
    void theBacklightComesOnInTheLastColourThatAPictureGaveIt() {
        Reading end = Setups.after("grove-16x2-rgb", ModuleDisplay.class, lcd -> {
            lcd.show(lcd.picture().withBacklight(0xFF0000));
            lcd.show(lcd.picture().withBacklight(0));
            lcd.setBacklight(true);
        });
        assertThat(end.backlightColour()).hasValue(0xFF0000);
    }

    @Test
    void aPictureForAnotherGlassIsRefused() {
        Setups.after(
                "static-595",
                Display.class,
                lcd -> assertThatThrownBy(() -> lcd.show(CharacterPicture.BLANK))
                        .hasMessage("this glass takes a SegmentPicture, not a CharacterPicture"));
    }

    /** The player changes its picture at the end of a cycle of 1/60 s. */
    @Test
    void aCallerCanWaitUntilThePictureIsOnThePins() {
        VirtualClock clock = new VirtualClock();
        Board board = Board.load("static-gpio");
        try (Display lcd = board.open(VirtualBench.of(board, clock, 0).backend())) {
            clock.advance(Duration.ofMillis(1));
            lcd.show("42");
            assertThat(lcd.awaitPicture(Duration.ofMillis(4))).isFalse();
            assertThat(lcd.awaitPicture(Duration.ofSeconds(1))).isTrue();
            assertThat(clock.nanos()).isBetween(16_666_666L, 20_000_000L);
        }
    }

    @Test
    void aClockRunsByItselfBesideAFieldThatScrolls() {
        Board board = Setups.board(
                "mux-595 glass.part=VIM-878 drive.scheme= wiring.chips=6 glass.fields=[[1,2,3,4],[5,6,7,8]]");
        VirtualBench bench = VirtualBench.of(board);
        try (SegmentDisplay lcd = board.open(bench.backend(), SegmentDisplay.class)) {
            lcd.show(SegmentPicture.BLANK
                    .withText("", "123456")
                    .withScroll(true)
                    .withClock(new TimeOfDay(false, OptionalInt.of(0), Optional.of(LocalTime.of(13, 59, 59)))));
            assertThat(bench.run(Duration.ofMillis(290)).rows()).containsExactly("13.59", "1234");
            assertThat(bench.run(Duration.ofMillis(1200)).rows()).containsExactly("14.00", "56  ");
        }
    }

    @Test
    void aBoardLoadsFromTextOrAResource(@TempDir Path folder) throws IOException {
        String toml = Files.readString(Path.of("../../boards/catalogue/boards/static-gpio.toml"));
        Path file = Files.writeString(folder.resolve("mine.toml"), toml);

        assertThat(Board.parse(toml).gpio()).isEqualTo(Board.load("static-gpio").gpio());
        assertThat(Board.loadResource(file.toUri().toURL()).name()).isEqualTo("mine");
        assertThatThrownBy(() -> Board.parse("format = 1\nnonsense")).hasMessageStartingWith("board:2: ");
        assertThatThrownBy(() -> Board.loadResource(getClass().getResource("none.toml")))
                .isInstanceOf(InputException.class);
    }
}
