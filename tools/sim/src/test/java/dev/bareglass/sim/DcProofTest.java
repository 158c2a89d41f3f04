package dev.bareglass.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bareglass.firmware.internal.dpi.DcProof;
import dev.bareglass.firmware.internal.dpi.PixelFrame;
import dev.bareglass.firmware.internal.dpi.Raster;
import dev.bareglass.hal.ScanOut;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The proof's sums, on frames of ten pixels whose last six are blank. */
class DcProofTest {
    /** A quarter of the supply for one pixel in ten is 2.5 %. */
    @ParameterizedTest
    @CsvSource({"0x12, -2.50", "0x21, 2.50", "0x40, 10.0"})
    void dcOfEitherSignIsRefusedWithItsSize(int last, String percent) {
        assertThatThrownBy(() -> DcProof.require(frame(0x13, 0x31, 0x22, last), new Latch(false)))
                .hasMessageEndingWith("DC of " + percent + " % of the supply between E1 and E0");
    }

    /** The latch holds the fourth pixel until the second of the next turn, so both electrodes get 8 quarters. */
    @Test
    void aFrameIsJudgedAsItLoopsAndNotByItsFirstTurn() {
        PixelFrame frame = frame(0, 0x40, 0x40, 0x01);

        assertThat(DcProof.require(frame, new Latch(true))).isSameAs(frame);
    }

    private static PixelFrame frame(int... active) {
        return new PixelFrame(new ScanOut.Mode(1000, 4, 1, 1, 1), Arrays.copyOf(active, 10));
    }

    /** Two electrodes, each at a hex digit's quarters of the supply. If it is sticky, a pixel of 0 changes nothing. */
    private static final class Latch implements Raster.Chips {
        private final boolean sticky;
        private long[] sums = new long[2];
        private int held;

        Latch(boolean sticky) {
            this.sticky = sticky;
        }

        @Override
        public void hold(int pins, int pixels) {
            held = sticky && pins == 0 ? held : pins;
            sums[0] += (held & 0xF) * pixels;
            sums[1] += (held >> 4) * pixels;
        }

        @Override
        public long[] takeSums() {
            long[] taken = sums;
            sums = new long[2];
            return taken;
        }

        @Override
        public boolean areCleared() {
            return held == 0;
        }

        @Override
        public int top() {
            return 4;
        }

        @Override
        public String name(int electrode) {
            return "E" + electrode;
        }
    }
}
