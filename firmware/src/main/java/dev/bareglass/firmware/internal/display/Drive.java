package dev.bareglass.firmware.internal.display;

import dev.bareglass.firmware.CannotShowException;
import dev.bareglass.firmware.internal.player.Output;
import dev.bareglass.firmware.internal.waveform.Waveform;
import java.util.Optional;

/** Compiles one kind of picture for one board. Immutable. */
public interface Drive<P> {
    Output output();

    /** Throws {@link CannotShowException} if the wiring cannot show it, or not in time. */
    Waveform compile(P picture);

    Drive<P> withContrast(int percent);

    /** The picture as it is hardest to play, of the ways that a display can be set to while it is open. */
    default Waveform busiest(P picture) {
        return compile(picture);
    }

    /** The drive to compile the next waveform with, if it should differ even for the same picture. */
    default Optional<Drive<P>> successor() {
        return Optional.empty();
    }
}
