package dev.bareglass.firmware.internal.dpi;

import dev.bareglass.firmware.internal.waveform.Waveform;
import dev.bareglass.firmware.internal.waveform.Write;
import dev.bareglass.hal.ScanOut;
import java.util.Optional;
import java.util.stream.IntStream;

/** A wiring, as the display hardware drives it. Immutable. */
public interface Raster {
    ScanOut.Mode mode();

    /** The pins that the frame moves, as a mask. */
    int pins();

    /** The same, as numbers. */
    default int[] gpios() {
        return IntStream.range(0, Integer.SIZE)
                .filter(gpio -> ((pins() >> gpio) & 1) != 0)
                .toArray();
    }

    /**
     * The write to an ordinary GPIO that puts the chips on the glass. Empty if the pins are on the glass themselves.
     */
    Optional<Write.Pins> enable();

    /** Throws {@link StepTooShortException} if a step does not fit at the pixel clock. */
    PixelFrame paint(Waveform waveform);

    /** A frame that clears the chips, and in which the glass can be switched at any moment without leaving a charge. */
    PixelFrame idle();

    /** A new model of what lies behind the pins. */
    Chips chips();

    /** Follows the pins to the electrodes, from cleared registers. It knows nothing of how the frame was painted. */
    interface Chips {
        /** The pins take these levels, and keep them for so many pixels. */
        void hold(int pins, int pixels);

        /** Each electrode's voltage times pixels, since the last call. The supply counts as {@link #top}. */
        long[] takeSums();

        /** Whether they are as they began. */
        boolean areCleared();

        default int top() {
            return 1;
        }

        String name(int electrode);
    }
}
