package dev.bareglass.cli.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bareglass.boards.Board;
import dev.bareglass.boards.internal.toml.Catalogue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExaminationTest {
    @TempDir
    Path root;

    @Test
    void aPiWithoutSpiFailsOnlyTheBoardThatNeedsIt() throws IOException {
        for (String entry : List.of(
                "proc/device-tree/model=Raspberry Pi 4\0",
                "dev/gpiochip0=",
                "dev/gpiomem=",
                "dev/i2c-1=",
                "sys/module/pinctrl_bcm2835/parameters/persist_gpio_outputs=Y\n")) {
            Path file = root.resolve(entry.split("=", -1)[0]);
            Files.createDirectories(file.getParent());
            Files.writeString(file, entry.split("=", -1)[1]);
        }
        assertThat(problems("static-gpio", 600)).containsExactly("NOTE spi", "NOTE after exit");
        assertThat(problems("static-595", 600)).containsExactly("FAIL spi", "NOTE after exit");
        // Half of a line of 1042 µs.
        assertThat(problems("dots-16x2", 500)).doesNotContain("FAIL wake-up");
        assertThat(problems("dots-16x2", 600)).contains("FAIL wake-up");
    }

    @Test
    void aPcIsNoPi() {
        assertThat(problems("static-gpio", 0)).contains("FAIL model", "FAIL gpio");
    }

    @Test
    void pinByPinWritesAreTooSlowOnlyForSomeBoards() {
        assertThat(Catalogue.BOARDS.names().stream()
                        .filter(name ->
                                Demand.of(Board.load(name)).pinByPinWarning().isPresent()))
                .containsExactly("dots-16x2", "dots-4x2");
    }

    private List<String> problems(String board, int delayMicros) {
        return new Examination(root, Demand.of(Board.load(board)))
                .findings(Duration.ofNanos(1000L * delayMicros)).stream()
                        .filter(finding -> !finding.remedy().isEmpty())
                        .map(finding -> finding.verdict() + " " + finding.check())
                        .toList();
    }
}
