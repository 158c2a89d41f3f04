package dev.bareglass.sim;

import static dev.bareglass.sim.ModuleTraffic.DATA;
import static dev.bareglass.sim.ModuleTraffic.MODULE;
import static dev.bareglass.sim.ModuleTraffic.afterSetUp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bareglass.boards.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The .sr files of sigrok, whole and damaged. */
class SigrokSessionTest {
    @TempDir
    Path folder;

    @Test
    void readsASigrokSessionInTheOrderOfItsChunks() throws IOException {
        Map<String, byte[]> session =
                afterSetUp(5_000, 50_000, DATA | 'H', DATA | 'i').session(500, 700);

        Reading replayed = Capture.replay(folder, MODULE, Capture.zip(session));

        assertThat(session).containsKey("logic-1-11");
        assertThat(replayed.rows().get(0)).startsWith("Hi ");
        assertThat(replayed.violations()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"metadata, is no sigrok session", "logic-1-3, samples are missing"})
    void namesWhatASessionLacks(String entry, String message) throws IOException {
        Map<String, byte[]> session = afterSetUp(5_000, 50_000).session(500, 700);
        session.remove(entry);

        assertThatThrownBy(() -> Capture.replay(folder, MODULE, Capture.zip(session)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aDamagedSessionReadsRightOrIsRefused() throws IOException {
        Map<String, byte[]> session =
                afterSetUp(5_000, 50_000, DATA | 'H', DATA | 'i').session(500, 20_000);
        byte[] good = Capture.zip(session);
        Random random = new Random(15);
        for (int round = 0; round < 400; round++) {
            byte[] bad = Arrays.copyOf(good, round % 10 == 0 ? random.nextInt(good.length) + 1 : good.length);
            bad[random.nextInt(bad.length)] ^= (byte) (1 << random.nextInt(8));
            try {
                assertThat(Capture.replay(folder, MODULE, bad).rows().get(0))
                        .as("round %d", round)
                        .startsWith("Hi ");
            } catch (InputException e) {
                assertThat(e).hasMessageContaining("capture.bin");
            }
        }
    }
}
