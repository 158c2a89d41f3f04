package dev.bareglass.firmware.internal.display;

import dev.bareglass.firmware.CannotShowException;
import dev.bareglass.firmware.internal.port.PortPlan;
import dev.bareglass.firmware.internal.scheme.DriveScheme;
import dev.bareglass.firmware.internal.scheme.Electrodes;
import dev.bareglass.firmware.internal.waveform.StepTooShortException;
import dev.bareglass.firmware.internal.waveform.Waveform;
import dev.bareglass.firmware.internal.wiring.Wiring;
import java.util.BitSet;
import java.util.Locale;

/**
 * A scheme on a wiring, for pictures that are sets of dark elements.
 *
 * @param contrast the percentage of each cycle that is active
 */
public record ElementDrive(Electrodes glass, DriveScheme scheme, Wiring wiring, double hz, int contrast)
        implements Drive<BitSet> {
    public ElementDrive {
        if (contrast < 1 || contrast > 100) {
            throw new CannotShowException("contrast is a percentage from 1 to 100, not " + contrast);
        }
    }

    @Override
    public PortPlan plan() {
        return wiring.plan();
    }

    @Override
    public Waveform compile(BitSet dark) {
        try {
            return new Waveform(wiring.steps(scheme.cycle(dark, Math.round(1e9 / hz), contrast)), glass.names());
        } catch (StepTooShortException e) {
            throw new CannotShowException(String.format(
                    Locale.ROOT,
                    "at %.1f Hz and contrast %d, %s; change either, or give the wiring a faster clock",
                    hz,
                    contrast,
                    e.getMessage()));
        }
    }

    @Override
    public ElementDrive withContrast(int percent) {
        return new ElementDrive(glass, scheme, wiring, hz, percent);
    }
}
