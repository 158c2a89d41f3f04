package dev.bareglass.sim;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bareglass.firmware.internal.player.Playback;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules under "The accounts" in docs/architecture.md, step by step, in the notation of {@link Letters}. */
class AccountsTest {
    private final Letters pins = new Letters();

    @Test
    void theWorkedTableIsWhatThePinsDo() {
        assertThat(afterAStall("A10 a10", 10, 8)).startsWith("A18 a15 A5 a8 A7.5 a7.5 A9.5 a9.5 A10 a10 ");
    }

    @Test
    void anOppositeThatComesFirstGrowsOnlyByWhatShrinkingCannotRepay() {
        assertThat(afterAStall("A10 a10", 20, 8)).startsWith("A10 a18 A13 a5 A7.5 a7.5 A9.5 a9.5 A10 a10 ");
    }

    /** The opposite grows by 5 ms and then by 3, and the other steps win back the 16 ms that are lost. */
    @Test
    void aStepThatCannotShrinkIsRepaidByAQuarterOfACycleAtATime() {
        assertThat(afterAStall("A2/2 B8 a2/2 b8", 2, 8))
                .startsWith("A10 B8 a7 b8 A2 B6 a5 b6 A2 B6 a2 b6 A2 B6 a2 b6 A2 B6 a2 b6 A2 B8 a2 b8 ");
    }

    @Test
    void timeLostInARestIsWonBackEvenlyFromAllSteps() {
        assertThat(afterAStall("A8 -4 a8", 12, 3)).startsWith("A8 -7 a8 A6.8 -3.4 a6.8 A8 -4 a8 ");
    }

    /** Shrinking repays 5 ms of the 8. The reserve repays the other 3, unless its chips need longer than that. */
    @ParameterizedTest
    @CsvSource({
        "A10 B10 C10 a0 b0 c0, A18 B10 C10 a3 A5 B8 C8 A8 B10 C10 A10",
        "A10 B10 C10 a0/4 b0 c0, A18 B10 C10 A5 B10 C10 A7 B10 C10 A10"
    })
    void aReservePlaysOnlyToRepayItsSlot(String cycle, String expected) {
        assertThat(afterAStall(cycle, 10, 8)).startsWith(expected + " ");
    }

    @Test
    void aNewPictureWaitsForTheChargeAndInheritsTheLostTime() {
        assertThat(changedAfterAStall("B10 b10", 10, 8)).startsWith("A18 a15 A5 a8 B7.5 b7.5 B9.5 b9.5 B10 b10 ");
    }

    /** 40 µs is 0.2 % of a cycle, so the change does not wait. */
    @ParameterizedTest
    @CsvSource({"B10 b10, B10 b9.96 B10 b10", "B8 -4 b8, B7.984 -3.992 b7.984 B8 -4 b8"})
    void aSmallDebtIsChargeToAPictureOfTheSameShapeAndLostTimeToAnother(String next, String expected) {
        assertThat(changedAfterAStall(next, 20, 0.04)).startsWith("A10 a10.04 " + expected + " ");
    }

    /** Each cycle ends late by the same time, so that much is always owed. Each cycle of waiting excuses 40 µs. */
    @ParameterizedTest
    @CsvSource({"40000, 1", "40001, 2", "120000, 3", "120001, 4"})
    void aChangeWaitsUntilTheDebtIsAFiveHundredthOfTheWait(long lateNanos, int cycles) {
        pins.clock.delayWakeUps(wait -> pins.now() == 'a' ? lateNanos : 0);
        Playback playback = pins.start("A10 a10");
        pins.run(105);
        playback.play(Letters.waveform("B10 b10"));
        pins.run(200);

        assertThat(pins.order()).startsWith("Aa".repeat(5 + cycles) + "Bb");
    }

    @Test
    void theLongestWaveformGivesWayToAnotherShape() {
        Playback playback = pins.start("A1 a1 ".repeat(1024));
        pins.run(1);
        playback.play(Letters.waveform("B10 b10"));
        pins.run(2060);

        assertThat(pins.order()).isEqualTo("Aa".repeat(1024) + "Bb");
    }

    private String afterAStall(String cycle, int atMillis, double lateMillis) {
        startWithAStall(cycle, atMillis, lateMillis);
        pins.run(200);
        return pins.held();
    }

    private String changedAfterAStall(String next, int atMillis, double lateMillis) {
        Playback playback = startWithAStall("A10 a10", atMillis, lateMillis);
        pins.run(1);
        playback.play(Letters.waveform(next));
        pins.run(200);
        return pins.held();
    }

    private Playback startWithAStall(String cycle, int atMillis, double lateMillis) {
        Setups.stallOnce(pins.clock, atMillis * 1_000_000L, Duration.ofNanos(Math.round(lateMillis * 1e6)));
        return pins.start(cycle);
    }
}
