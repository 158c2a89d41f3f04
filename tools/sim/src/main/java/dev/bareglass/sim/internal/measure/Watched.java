package dev.bareglass.sim.internal.measure;

import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.boards.description.WiringSpec;
import java.util.function.Predicate;

/**
 * What a sampler needs to know of a board. Masks have bit n for BCM GPIO n.
 *
 * @param pins those that the Pi drives
 * @param releasable those of them that a waveform lets go of
 * @param finestNanos samples that are this far apart may miss something, if a pin was moving
 */
public record Watched(int pins, int releasable, long finestNanos, boolean onDpi) {
    public static Watched of(BoardSpec board) {
        WiringSpec wiring = board.wiring();
        boolean onChips = wiring.enable().isPresent();
        return new Watched(
                maskOf(wiring, signal -> !wiring.inputs().contains(signal)),
                maskOf(wiring, signal -> wiring.gpio().containsKey("BIAS") && signal.startsWith("COM")),
                board.drive()
                        .dpi()
                        .filter(dpi -> onChips)
                        .map(dpi -> 1_000_000_000L / dpi.clockHz())
                        .orElse(wiring.finestNanos()),
                board.drive().dpi().isPresent());
    }

    private static int maskOf(WiringSpec wiring, Predicate<String> includes) {
        return wiring.gpio().keySet().stream()
                .filter(includes)
                .mapToInt(wiring::maskOf)
                .sum();
    }
}
