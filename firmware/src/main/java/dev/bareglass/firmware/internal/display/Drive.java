package dev.bareglass.firmware.internal.display;

import dev.bareglass.firmware.CannotShowException;
import dev.bareglass.firmware.internal.player.Reel;
import dev.bareglass.firmware.internal.scheme.DriveScheme;
import dev.bareglass.firmware.internal.scheme.Electrodes;
import dev.bareglass.firmware.internal.waveform.StepTooShortException;
import dev.bareglass.firmware.internal.waveform.Waveform;
import dev.bareglass.firmware.internal.wiring.Wiring;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/**
 * All that it takes to compile a picture.
 *
 * @param contrast the percentage of each cycle that is active
 */
public record Drive(Electrodes glass, DriveScheme scheme, Wiring wiring, double hz, int contrast) {
    public Drive {
        if (contrast < 1 || contrast > 100) {
            throw new CannotShowException("contrast is a percentage from 1 to 100, not " + contrast);
        }
    }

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

    Reel compile(Film film) {
        Map<BitSet, Waveform> compiled = new HashMap<>();
        Function<BitSet, Waveform> once = dark -> compiled.computeIfAbsent(dark, this::compile);
        return new Reel(
                film.story(),
                film.frames().stream().map(once).toList(),
                film.blinked().stream().map(once).toList(),
                film.frameNanos());
    }

    Drive withContrast(int percent) {
        return new Drive(glass, scheme, wiring, hz, percent);
    }
}
