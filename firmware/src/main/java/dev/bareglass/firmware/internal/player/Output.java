package dev.bareglass.firmware.internal.player;

import dev.bareglass.firmware.internal.waveform.Waveform;
import dev.bareglass.hal.Backend;

/** A way to get a board's waveforms onto its pins. Immutable. */
public interface Output {
    /** Claims the hardware and starts to play. {@code busiest} is the hardest waveform that may be asked for later. */
    Playback start(Backend backend, Waveform first, Waveform busiest);

    /** Throws what playing this waveform would. */
    default void rehearse(Waveform waveform) {}

    /** Brings the glass to 0 V from whatever state a dead program left it in. */
    void park(Backend backend);

    /** The share of a core that playing takes, on a backend that takes this long to write a pin. */
    double coreShare(Waveform waveform, long writeNanos);
}
