package dev.bareglass.firmware.internal.hardware.direct;

import dev.bareglass.firmware.internal.dpi.PixelFrame;
import dev.bareglass.firmware.internal.dpi.Raster;
import dev.bareglass.firmware.internal.waveform.Step;
import dev.bareglass.firmware.internal.waveform.StepTooShortException;
import dev.bareglass.firmware.internal.waveform.Waveform;
import dev.bareglass.firmware.internal.waveform.Write;
import dev.bareglass.hal.ScanOut;
import java.util.Optional;

/** Glass straight on the DPI pins. Blanking takes every line low together, so the glass just rests in it. */
public record DirectRaster(ScanOut.Mode mode, int pins) implements Raster {
    @Override
    public Optional<Write.Pins> enable() {
        return Optional.empty();
    }

    /** Steps are measured in active pixels, so that equal ones stay equal wherever blanking falls. */
    @Override
    public PixelFrame paint(Waveform waveform) {
        int[] pixels = new int[mode.htotal() * mode.vtotal()];
        long active = (long) mode.hactive() * mode.vactive();
        int at = 0;
        for (Step step : waveform.played()) {
            int length = (int) (step.nanos() * active / waveform.nanos());
            if (length == 0 && !step.levels().isFlat()) {
                throw new StepTooShortException(step.nanos(), waveform.nanos() / active);
            }
            int levels = ((Write.Pins) step.transition().edge()).levels();
            for (int end = at + length; at < end; at++) {
                pixels[at + at / mode.hactive() * mode.hblank()] = levels;
            }
        }
        return new PixelFrame(mode, pixels);
    }

    @Override
    public PixelFrame idle() {
        return new PixelFrame(mode, new int[mode.htotal() * mode.vtotal()]);
    }

    @Override
    public Chips chips() {
        int[] gpios = gpios();
        return new Chips() {
            private long[] sums = new long[gpios.length];

            @Override
            public void hold(int levels, int pixels) {
                for (int line = 0; line < gpios.length; line++) {
                    sums[line] += ((levels >> gpios[line]) & 1L) * pixels;
                }
            }

            @Override
            public long[] takeSums() {
                long[] taken = sums;
                sums = new long[gpios.length];
                return taken;
            }

            @Override
            public boolean areCleared() {
                return true;
            }

            @Override
            public String name(int electrode) {
                return "GPIO " + gpios[electrode];
            }
        };
    }
}
