package dev.bareglass.rig.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bareglass.boards.Board;
import dev.bareglass.boards.internal.toml.Catalogue;
import dev.bareglass.hal.Backend;
import dev.bareglass.hal.HardwareException;
import dev.bareglass.hal.internal.linux.Machine;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExaminationTest {
    @TempDir
    Path root;

    @Test
    void aPiWithoutSpiFailsOnlyTheBoardThatNeedsIt() throws IOException {
        write(
                "proc/device-tree/model=Raspberry Pi 4\0",
                "dev/gpiochip0=",
                "dev/gpiomem=",
                "dev/i2c-1=",
                "sys/module/pinctrl_bcm2835/parameters/persist_gpio_outputs=Y\n");
        assertThat(problems("static-gpio", 600)).containsExactly("NOTE spi", "NOTE after exit");
        assertThat(problems("static-595", 600)).containsExactly("FAIL spi", "NOTE after exit");
        // Half of a line of 1042 µs.
        assertThat(problems("dots-16x2", 500)).doesNotContain("FAIL wake-up");
        assertThat(problems("dots-16x2", 600)).contains("FAIL wake-up");
    }

    @ParameterizedTest
    @CsvSource({"bcm2711, N, Y, false", "bcm2711, Y, N, true", "bcm2712, N, Y, true", "bcm2712, Y, N, false"})
    void onlyThisPisDriverSaysWhetherOutputsPersist(String soc, String bcm, String rp1, boolean persists)
            throws IOException {
        write(
                "proc/device-tree/compatible=brcm," + soc + "\0",
                "sys/module/pinctrl_bcm2835/parameters/persist_gpio_outputs=" + bcm,
                "sys/module/pinctrl_rp1/parameters/persist_gpio_outputs=" + rp1);
        assertThat(problems("static-gpio", 0).contains("NOTE after exit")).isEqualTo(persists);
    }

    @Test
    void aBackendThatDoesNotLoadFailsAndSpi1HasItsOwnRemedy() {
        Board board = Board.load("static-595", Map.of("wiring.gpio.SER", "20", "wiring.gpio.SRCLK", "21"));
        List<Finding> findings = new Examination(new Machine(root), Demand.of(board))
                .findings(
                        "diozero",
                        () -> {
                            throw new HardwareException("it did not load; try this");
                        },
                        Duration.ZERO);
        assertThat(findings)
                .contains(new Finding("backend", Finding.Verdict.FAIL, "it did not load", "try this"))
                .anyMatch(finding -> finding.remedy().contains("dtoverlay=spi1-1cs"));
    }

    @Test
    void onlyTheContinuousClockNeedsAWholeCore() {
        assertThat(Catalogue.BOARDS.names())
                .filteredOn(name -> problems(name, 0).contains("NOTE cpu"))
                .containsExactly("dots-4x2");
    }

    /** A clock is two writes of 1.6 µs with 125 ns after each, where the line has 930 ns for it. */
    @Test
    void aPi5CannotBitBangTheContinuousClock() {
        Finding finding = Demand.of(Board.load("dots-4x2")).wholeCore(1_600).orElseThrow();
        assertThat(finding.verdict()).isEqualTo(Finding.Verdict.FAIL);
        assertThat(finding.detail()).contains("27 % of its frequency");
    }

    @Test
    void aBoardOnDpiNeedsItsModeAndNoConsole() throws IOException {
        assertThat(problems("dots-32x16", 5000))
                .contains("FAIL dpi mode")
                .doesNotContain("FAIL wake-up", "NOTE after exit");
        String fb = "sys/class/graphics/fb0/";
        write(
                "dev/fb0=",
                fb + "modes=U:624x1021p-0",
                fb + "virtual_size=624,2042",
                fb + "bits_per_pixel=16",
                fb + "pan=0,0",
                "sys/class/vtconsole/vtcon1/name=(M) frame buffer device",
                "sys/class/vtconsole/vtcon1/bind=1");
        assertThat(problems("dots-32x16", 0)).contains("FAIL dpi mode", "FAIL console");

        write(fb + "bits_per_pixel=32", "sys/class/vtconsole/vtcon1/bind=0");
        assertThat(problems("dots-32x16", 0)).noneMatch(problem -> problem.matches(".* (dpi .*|console)"));
    }

    @ParameterizedTest
    @CsvSource({"100000, false", "400000, true", "500, true"})
    void theRateOfTheBoardsI2cBusIsChecked(int hz, boolean fails) throws IOException {
        write("sys/bus/i2c/devices/i2c-1/of_node/clock-frequency=");
        Files.write(
                root.resolve("sys/bus/i2c/devices/i2c-1/of_node/clock-frequency"),
                ByteBuffer.allocate(4).putInt(hz).array());

        assertThat(problems("grove-16x2-rgb", 0).contains("FAIL i2c rate")).isEqualTo(fails);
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
        return new Examination(new Machine(root), Demand.of(Board.load(board)))
                .findings("mock", () -> Backend.named("mock"), Duration.ofNanos(1000L * delayMicros)).stream()
                        .filter(finding -> !finding.remedy().isEmpty())
                        .map(finding -> finding.verdict() + " " + finding.check())
                        .toList();
    }

    private void write(String... entries) throws IOException {
        for (String entry : entries) {
            Path file = root.resolve(entry.split("=", -1)[0]);
            Files.createDirectories(file.getParent());
            Files.writeString(file, entry.split("=", -1)[1]);
        }
    }
}
