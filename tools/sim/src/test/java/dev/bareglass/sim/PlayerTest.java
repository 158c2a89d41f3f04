package dev.bareglass.sim;

import static dev.bareglass.sim.Letters.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.bareglass.firmware.Lateness;
import dev.bareglass.firmware.internal.player.Playback;
import dev.bareglass.firmware.internal.player.PortOutput;
import dev.bareglass.firmware.internal.port.Link;
import dev.bareglass.firmware.internal.port.PortPlan;
import dev.bareglass.firmware.internal.waveform.Step;
import dev.bareglass.firmware.internal.waveform.Transition;
import dev.bareglass.firmware.internal.waveform.Write;
import dev.bareglass.hal.HardwareException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the player writes and when, and what it tells its caller, in the notation of {@link Letters}. */
class PlayerTest {
    private final Letters pins = new Letters();

    /** Leaving takes 1 ms, so it begins 1 ms ahead of the next edge. */
    @Test
    void eachStepIsPreparedEarlyAndLeftJustInTime() {
        Playback playback = pins.start(Letters.waveform(List.of(inParts("A10", "pqr"), inParts("a10", "xyz"))));
        pins.run(25);
        assertThat(pins.held()).isEqualTo("p0 A0 q0 x9 r1 a0 y0 p9 z1 A0 q0");

        playback.close();
        assertThat(pins.held()).isEqualTo("p0 A0 q0 x9 r1 a0 y0 p9 z1 A0 q0 x9 r1 a0 y0 (9 z1 .0");
        assertThat(pins.now()).isEqualTo(')');
        assertThatThrownBy(playback::requirePlaying).hasMessage("the display is closed");
        assertPinsAreFree();
    }

    /** The new picture is prepared by {@code t}. Only a stall in the last step comes too late to plan for. */
    @ParameterizedTest
    @CsvSource({"9, pAqxray p zAqxray t zB", "19, pAqxray tp zAqxray t zB"})
    void aChangeThatIsPutOffLeavesTheOldPicturePrepared(long atMillis, String order) {
        Setups.stallOnce(pins.clock, atMillis * 1_000_000, Duration.ofMillis(8));
        Playback playback = pins.start(Letters.waveform(List.of(inParts("A10", "pqr"), inParts("a10", "xyz"))));
        pins.run(1);
        playback.play(Letters.waveform(List.of(inParts("B10", "tuv"), Letters.step("b10"))));
        pins.run(100);

        assertThat(pins.order()).startsWith(order.replace(" ", ""));
    }

    /** The write takes 4 ms. A step's length counts from the middle of it, and its least length from the end. */
    @ParameterizedTest
    @CsvSource({"B10 b10, B12", "B4/3 b4, B7"})
    void aSlowEdgeDoesNotCutItsStepShort(String steps, String held) {
        pins.withinWrites = letter -> pins.clock.pause(letter == 'B' ? 4_000_000 : 0);
        pins.start("A10 a10 " + steps);
        pins.run(60);

        assertThat(pins.held()).startsWith("A10 a10 " + held + " ");
    }

    /** The lost time is won back by 80 ms, so the fifth cycle begins then. */
    @Test
    void oneLateEdgeIsReportedAsOne() {
        Setups.stallOnce(pins.clock, 10_000_000, Duration.ofMillis(8));
        Playback playback = pins.start("A10 a10");
        pins.run(85);

        assertThat(playback.lateness())
                .isEqualTo(new Lateness(Duration.ZERO, Duration.ofMillis(8), Duration.ofMillis(8), 5, 1));
    }

    @Test
    void aPictureArrivesWithItsFirstEdge() {
        Playback playback = pins.start("A10 a10");
        pins.run(5);
        playback.play(Letters.waveform("B10 b10"));
        BooleanSupplier arrived = playback.arrival();

        pins.run(14);
        assertThat(arrived.getAsBoolean()).isFalse();
        pins.run(2);
        assertThat(pins.order()).isEqualTo("AaB");
        assertThat(arrived.getAsBoolean()).isTrue();
        assertThat(playback.isPlaying()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "a, the glass was parked",
        "a(, parking failed (no ()",
        "a., parking failed (no .)",
        "a), parking failed (no ))",
        "a(.), parking failed (no ()"
    })
    void afterAFaultEveryWriteOfTheParkIsTriedAndTheFirstFailureTold(String failing, String outcome) {
        failAt(failing);
        Playback playback = pins.start("A10 a10");
        pins.run(5);
        playback.play(Letters.waveform("B10 b10"));
        BooleanSupplier arrived = playback.arrival();
        pins.run(50);

        assertThat(pins.order()).isEqualTo("Aa(.)");
        assertThat(playback.isPlaying()).isFalse();
        assertThat(arrived.getAsBoolean()).as("nobody waits for a dead player").isTrue();
        assertThatThrownBy(playback::requirePlaying).hasMessageStartingWith("no a; the drive stopped, and " + outcome);
        playback.close();
        assertPinsAreFree();
    }

    @Test
    void aFaultThatIsNotTheHardwaresIsToldWithItsClassOnClosing() {
        pins.withinWrites = letter -> {
            if (letter == 'A') {
                throw new OutOfMemoryError("injected");
            }
        };
        Playback playback = pins.start("A10 a10");
        pins.run(5);

        assertThatThrownBy(playback::close)
                .hasMessage("java.lang.OutOfMemoryError: injected; the drive stopped, and the glass was parked");
    }

    @Test
    void aPlayerThatCannotStartTriesToParkAndFreesItsPins() {
        failAt(".");
        pins.onStart = task -> {
            throw new OutOfMemoryError("no thread");
        };

        Throwable fault = catchThrowable(() -> pins.start("A10 a10"));

        assertThat(fault).hasMessage("no thread");
        assertThat(fault.getSuppressed()).singleElement().asString().contains("parking failed (no .)");
        assertThat(pins.order()).isEqualTo("(.)");
        assertPinsAreFree();
    }

    @Test
    void thePlayerAsksItsClockToBePunctual() {
        List<Boolean> urgent = new ArrayList<>();
        pins.onStart = task -> urgent.add(task.isUrgent());
        pins.start("A10 a10");

        assertThat(urgent).containsExactly(true);
    }

    /** 2,560 writes of 1.6 µs are over a line's 1.2 ms. */
    @ParameterizedTest
    @CsvSource({"0, false", "1600, true"})
    void aBackendsSlowWritesMayLeaveNoTimeToSleep(long writeNanos, boolean expected) {
        List<Boolean> wholeCore = new ArrayList<>();
        pins.onStart = task -> wholeCore.add(task.needsWholeCore());
        FaultyBackend backend = new FaultyBackend(pins.backend, write -> false);
        backend.writeNanos = writeNanos;
        Setups.board("dots-4x2 wiring.clock_hz=4000000").open(backend);

        assertThat(wholeCore).containsExactly(expected);
    }

    @Test
    void aLinkThatIsNotToBeHadFreesThePins() {
        PortPlan plan = new PortPlan(
                Letters.PLAN.pins(), Optional.of(new Link.Spi(9, 1_000_000, false)), List.of(), Letters.PLAN.park());

        assertThatThrownBy(() -> new PortOutput(plan).park(pins.backend)).hasMessageContaining("SPI buses");
        assertPinsAreFree();
    }

    @Test
    void parkingWithNoPlayerDoesEachWriteInTurn() {
        new PortOutput(Letters.PLAN).park(pins.backend);

        assertThat(pins.order()).isEqualTo("(.)");
        assertPinsAreFree();
    }

    private void failAt(String letters) {
        pins.withinWrites = letter -> {
            if (letters.indexOf(letter) >= 0) {
                throw new HardwareException("no " + letter);
            }
        };
    }

    private void assertPinsAreFree() {
        assertThatCode(() -> pins.backend.claim(Letters.PINS, 0, 0).close()).doesNotThrowAnyException();
    }

    /** The three letters are written before the edge, after it, and on leaving. */
    private static Step inParts(String word, String letters) {
        Step plain = Letters.step(word);
        Transition transition = new Transition(
                List.of(write(letters.charAt(0))),
                plain.transition().edge(),
                List.of(write(letters.charAt(1))),
                List.of(write(letters.charAt(2)), new Write.Pause(1_000_000)));
        return new Step(plain.levels(), transition, plain.nanos(), 0);
    }
}
