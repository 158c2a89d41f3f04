package dev.bareglass.firmware.internal.waveform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bareglass.firmware.internal.scheme.Levels;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each of a waveform's limits, from both sides. */
class WaveformLimitsTest {
    private static final List<String> NAMES = List.of("COM", "1A", "1B");

    /** Bit 0 is the common. The DC is the difference of the two times, over their sum. */
    @ParameterizedTest
    @CsvSource({
        "2, 60, 40, 20.0, 1A",
        "2, 40, 60, -20.0, 1A",
        "4, 60, 40, 20.0, 1B",
        "4, 40, 60, -20.0, 1B",
        "4, 4999999, 5000000, -1.00e-05, 1B"
    })
    void refusesDcOfEitherSignOnAnyElectrode(int high, long first, long second, String percent, String name) {
        assertThatThrownBy(() -> waveform(step(high, first, 0), step(~high, second, 0)))
                .hasMessageEndingWith("DC of " + percent + " % of the supply between " + name + " and COM");
    }

    @Test
    void hasFromOneStepTo2048() {
        Step rest = step(0, 10, 0);
        assertThat(new Waveform(Collections.nCopies(2048, rest), NAMES).size()).isEqualTo(2048);
        assertThatThrownBy(() -> new Waveform(Collections.nCopies(2049, rest), NAMES))
                .hasMessageContaining("not 2049");
        assertThatThrownBy(() -> waveform()).hasMessageContaining("not 0");
    }

    @Test
    void aStepMayBeAsShortAsItsChipsAllowAndNoShorter() {
        assertThat(waveform(step(1, 50, 50), step(~1, 50, 50)).nanos()).isEqualTo(100);
        assertThatThrownBy(() -> waveform(step(1, 50, 50), step(~1, 50, 51))).isInstanceOf(StepTooShortException.class);
    }

    @Test
    void aReserveIsNeverTooShortAndIsNotPlayed() {
        Step slot = step(1, 50, 5);
        Step opposite = step(~1, 50, 5);
        Step reserve = step(2, 0, 5);
        Waveform waveform = waveform(slot, reserve, opposite, step(~2, 0, 5));

        assertThat(waveform.step(1)).isSameAs(reserve);
        assertThat(waveform.played()).containsExactly(slot, opposite);
    }

    @Test
    void picturesArePairedAlikeIfTheirOppositesAreInTheSamePlaces() {
        Waveform one = waveform(step(1, 50, 0), step(~1, 50, 0));
        assertThat(one.isPairedLike(waveform(step(2, 70, 0), step(~2, 70, 0)))).isTrue();
        assertThat(one.isPairedLike(waveform(step(0, 50, 0), step(~0, 50, 0)))).isFalse();
    }

    private static Waveform waveform(Step... steps) {
        return new Waveform(List.of(steps), NAMES);
    }

    private static Step step(int high, long nanos, long minimumNanos) {
        Levels levels = Levels.highWhere(NAMES.size(), electrode -> (high >> electrode & 1) != 0);
        return new Step(levels, Transition.by(new Write.Pins(0b111, high & 0b111)), nanos, minimumNanos);
    }
}
