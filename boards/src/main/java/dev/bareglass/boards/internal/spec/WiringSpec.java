package dev.bareglass.boards.internal.spec;

import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** What lies between the Pi and the glass. */
public sealed interface WiringSpec permits DirectSpec, ChainSpec, TimeshareSpec, DriversSpec, ModuleSpec {
    /** The BCM number of each signal. */
    Map<String, Integer> gpio();

    /** The unused segment electrodes, which are soldered to the common. */
    Set<Integer> tiedToCommon();

    /** The signals that the Pi reads. */
    default Set<String> inputs() {
        return Set.of();
    }

    default int gpioOf(String signal) {
        return Objects.requireNonNull(gpio().get(signal), signal);
    }

    /** The signal's bit in a pin mask, or 0 if the board does without it. */
    default int maskOf(String signal) {
        return gpio().containsKey(signal) ? 1 << gpioOf(signal) : 0;
    }
}
