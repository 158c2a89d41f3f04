package dev.bareglass.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.bareglass.sim.MatrixProbe.Line;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The controller's figures, from the pin trace. */
class RefreshCountersTest {
    private static final Duration BRIEFLY = Duration.ofMillis(50);

    @Test
    void aLineIs1280ClocksOfWhichTheLast20AreItsDots() {
        MatrixProbe probe = MatrixProbe.of("dots-4x2", BRIEFLY, "T  L");
        List<Line> lines = probe.lines();

        assertThat(lines).allSatisfy(line -> assertThat(line.data()).hasSize(1280));
        assertThat(lines.get(0).data()).endsWith("#####" + ".........." + "#....");
        assertThat(lines.get(6).data()).endsWith("..#.." + ".........." + "#####");
        assertThat(1280 * 14 * 1e9 / (lines.get(14).nanos() - lines.get(0).nanos()))
                .isCloseTo(1_075_200, within(2.0));
        assertThat(probe.clockHz()).isCloseTo(1_075_200, withinPercentage(0.3));
    }

    @Test
    void flmMarksTheTopOf14LinesAndMFlipsAtThatFall() {
        List<Line> lines = MatrixProbe.of("dots-4x2", BRIEFLY).lines();
        assertThat(lines).hasSize(56);
        for (int i = 0; i < lines.size(); i++) {
            assertThat(lines.get(i).firstLine()).isEqualTo(i % 14 == 0);
            assertThat(lines.get(i).polarity()).isEqualTo(i / 14 % 2 == 1);
        }
    }

    @Test
    void theFrameRateDoesNotDependOnTheRows() {
        for (int rows = 1; rows <= 16; rows++) {
            MatrixProbe probe = MatrixProbe.of("dots-4x2 glass.rows=" + rows, Duration.ofMillis(1));
            assertThat(probe.lines().get(1).data()).hasSize(5 * (512 / rows));
            assertThat(probe.frameHz())
                    .as("%d rows", rows)
                    .isBetween(59.995, Integer.bitCount(rows) == 1 ? 60.005 : 61.0);
        }
    }

    @Test
    void wideCellsTakeTheOscillatorUndivided() {
        assertThat(MatrixProbe.of("dots-4x2 glass.cell=7x9", BRIEFLY).frameHz()).isCloseTo(66.67, within(0.005));
    }

    @Test
    void theColumnCountCanBeSetByHand() {
        MatrixProbe probe = MatrixProbe.of("dots-4x2 drive.column_count=200", BRIEFLY);
        assertThat(probe.lines().get(1).data()).hasSize(1000);
        assertThat(probe.frameHz()).isCloseTo(1_075_200.0 / (5 * 200 * 7 * 2), within(0.005));
    }

    @Test
    void aGatedClockSendsOnlyTheDotsAtTheSameTimes() {
        List<Line> continuous = MatrixProbe.of("dots-4x2", BRIEFLY, "Ab", "cD").lines();
        List<Line> gated = MatrixProbe.of("dots-4x2 drive.clock=gated", BRIEFLY, "Ab", "cD")
                .lines();
        for (int i = 0; i < continuous.size(); i++) {
            assertThat(gated.get(i).data()).isEqualTo(continuous.get(i).data().substring(1260));
            assertThat(gated.get(i).nanos() - gated.get(0).nanos())
                    .isEqualTo(continuous.get(i).nanos() - continuous.get(0).nanos());
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 1 2 3 4 5 6 7 8", "2, 1 3 5 7 2 4 6 8", "4, 1 5 2 6 3 7 4 8"})
    void aSlowScanInterleavesAndHoldsEachLineLonger(int scan, String order) {
        List<Line> pulses = MatrixProbe.of("dots-16x2 glass.rows=1 drive.scan=" + scan, Duration.ofMillis(150))
                .lines();
        List<Integer> held = new ArrayList<>();
        for (int i = 0, line = 0; held.size() < 16; i++) {
            line = pulses.get(i).firstLine() ? 1 : line + 1;
            long nanos = pulses.get(i + 1).nanos() - pulses.get(i).nanos();
            if (nanos > 10_000) {
                assertThat((double) nanos).isCloseTo(scan * 1e9 / 60 / 8, withinPercentage(1));
                assertThat(pulses.get(i).polarity()).isEqualTo(held.size() >= 8);
                held.add(line);
            }
        }
        assertThat(held.stream().map(String::valueOf).collect(Collectors.joining(" ")))
                .isEqualTo(order + " " + order);
    }
}
