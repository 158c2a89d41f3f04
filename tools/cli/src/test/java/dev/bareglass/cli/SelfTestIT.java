package dev.bareglass.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bareglass.boards.Board;
import dev.bareglass.boards.internal.toml.Catalogue;
import dev.bareglass.rig.selftest.Practice;
import dev.bareglass.rig.selftest.SelfTest;
import dev.bareglass.rig.selftest.Subject;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The self-test of every built-in board on the mock, which takes too long for the quick tests. */
@Tag("untimed")
class SelfTestIT {
    static List<String> boards() {
        return Catalogue.BOARDS.names();
    }

    @ParameterizedTest
    @MethodSource("boards")
    void noFaultIsMadeUpAtEitherRateWithRandomGaps(String name) {
        Board board = Board.load(name);
        Random seeds = new Random(name.hashCode());
        for (boolean slow : List.of(false, true, false, true)) {
            long seed = seeds.nextLong();
            Subject subject = new Practice(
                            board, slow ? List.of("held-up-sampler", "slow-sampler") : List.of("held-up-sampler"))
                    .subject(seed);

            SelfTest.Result result = new SelfTest(board, finding -> {}, () -> false)
                    .run(List.of(), () -> subject, Duration.ofSeconds(1));

            assertThat(result.verdict())
                    .as("seed %d: %s", seed, result.findings())
                    .isEqualTo(SelfTest.Verdict.PASS);
        }
    }
}
