package dev.bareglass.firmware.internal.waveform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bareglass.firmware.internal.scheme.Levels;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WaveformTest {
    private static final List<String> NAMES = List.of("COM", "1A");

    @Test
    void pairsEachStepWithItsOpposite() {
        Waveform waveform = new Waveform(List.of(step(0, 1, 50), step(1, 0, 50), step(1, 1, 7)), NAMES);
        assertThat(IntStream.range(0, 3).map(waveform::opposite)).containsExactly(1, 0, 2);
    }

    @Test
    void refusesUnevenHalves() {
        assertThatThrownBy(() -> new Waveform(List.of(step(0, 1, 60), step(1, 0, 40)), NAMES))
                .hasMessageContaining("DC of 20.0 % of the supply between 1A and COM");
    }

    @Test
    void refusesEvenOneNanosecond() {
        assertThatThrownBy(() -> new Waveform(List.of(step(0, 1, 8_333_334), step(1, 0, 8_333_333)), NAMES))
                .hasMessageContaining("DC");
    }

    @Test
    void refusesAGroundedCommon() {
        assertThatThrownBy(() -> new Waveform(List.of(step(0, 1, 50), step(0, 0, 50)), NAMES))
                .hasMessageContaining("DC of 50.0 %");
    }

    @Test
    void refusesBalanceThatAStallWouldUpsetForGood() {
        assertThatThrownBy(() -> new Waveform(List.of(step(0, 1, 50), step(1, 0, 20), step(1, 0, 30)), NAMES))
                .hasMessageContaining("no opposite");
    }

    private static Step step(int common, int segment, long nanos) {
        Levels levels = Levels.of(2, electrode -> Levels.HIGH * (electrode == 0 ? common : segment));
        return new Step(levels, Transition.by(new Write.Pins(0b11, common | segment << 1)), nanos, 0);
    }
}
