package dev.bareglass.boards.description;

import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Electrodes wired straight to the Pi. With a BIAS signal, each common has a resistor to it and one to ground.
 *
 * @param resistorTolerance theirs, as a fraction
 */
public record DirectSpec(
        Map<String, Integer> gpio,
        Set<Integer> tiedToCommon,
        Map<String, Integer> electrodeBySignal,
        double resistorTolerance)
        implements WiringSpec {
    @Override
    public Kind kind() {
        return Kind.DIRECT;
    }

    @Override
    public Optional<String> whyNotDpi() {
        return Optional.of(
                        "half bias releases each common in turn, and DPI cannot release a pin; remove drive.player, or"
                                + " use majority drive without BIAS and its resistors")
                .filter(why -> gpio.containsKey("BIAS"));
    }

    /**
     * There are no chips, so only whole steps must not be missed. At 100 Hz a step lasts five times as long as this.
     */
    @Override
    public long finestNanos() {
        return 1_000_000
                / electrodeBySignal.keySet().stream()
                        .filter(signal -> signal.matches("COM\\d*"))
                        .count();
    }
}
