package dev.bareglass.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import com.diozero.devices.HD44780Lcd;
import dev.bareglass.boards.Board;
import dev.bareglass.sim.Reading;
import dev.bareglass.sim.VirtualBench;
import org.junit.jupiter.api.Test;

/** Our model of the module, under a driver that we did not write. */
class DiozeroPeerTest {
    @Test
    void showsItsTextAndHasItsKnownFaultsReported() {
        VirtualBench bench = VirtualBench.of(Board.load("hd44780-20x4-i2c"));
        HD44780Lcd lcd = DiozeroPeer.open(bench, 100_000);
        lcd.returnHome();
        lcd.setText(0, "Hello");
        lcd.setText(3, "diozero");

        Reading end = bench.finish();
        assertThat(end.rows().stream().map(String::strip)).containsExactly("Hello", "", "", "diozero");
        assertThat(end.violations())
                .hasSize(2)
                .anyMatch(sentence -> sentence.contains("while busy"))
                .anyMatch(sentence -> sentence.contains("RS set-up before E's rise of 0 ns"));
    }
}
