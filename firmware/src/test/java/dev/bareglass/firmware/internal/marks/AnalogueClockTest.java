package dev.bareglass.firmware.internal.marks;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalTime;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AnalogueClockTest {
    @Test
    void everyTimeOfDayClearsTheRightThreeDots() {
        for (int second = 0; second < 43_200; second++) {
            BitSet dark = AnalogueClock.face(LocalTime.ofSecondOfDay(second));
            // Reading back: a dot in row r and column c of a ring stands for position 5r + c.
            int[] read = new int[3];
            int[] clear = IntStream.range(0, 132).filter(dot -> !dark.get(dot)).toArray();
            for (int dot : clear) {
                int ring = dot % 11 / 5;
                read[ring] += ring == 2 ? dot / 11 : 5 * (dot / 11) + dot % 11 % 5;
            }
            assertThat(IntStream.of(clear).map(dot -> dot % 11 / 5)).containsExactlyInAnyOrder(0, 1, 2);
            assertThat(read[0] + 60 * read[1] + 3600 * read[2]).isEqualTo(second);
            assertThat(AnalogueClock.face(LocalTime.ofSecondOfDay(second + 43_200)))
                    .isEqualTo(dark);
        }
    }
}
