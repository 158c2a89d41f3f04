package dev.bareglass.firmware.internal.display;

import dev.bareglass.firmware.internal.player.Reel;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;

/**
 * Pictures in time, before they are compiled: what a {@link Reel} is made from. Nobody may change the bit sets.
 *
 * @param story stays the same through edits, so that a scroll does not start again
 * @param blinked each frame as it is in the hidden half of a blink
 */
public record Film(Object story, List<BitSet> frames, List<BitSet> blinked, long frameNanos) {
    public static Film still(BitSet dark) {
        return of(List.of(dark), Duration.ofDays(1));
    }

    public static Film of(List<BitSet> frames, Duration each) {
        return new Film(new Object(), frames, frames, each.toNanos());
    }

    /** The same film with every picture edited. */
    public Film map(Consumer<BitSet> edit) {
        return new Film(story, edited(frames, edit), edited(blinked, edit), frameNanos);
    }

    /** The same film, with an edit that comes and goes. */
    public Film blinking(Consumer<BitSet> edit) {
        return new Film(story, frames, edited(blinked, edit), frameNanos);
    }

    private static List<BitSet> edited(List<BitSet> pictures, Consumer<BitSet> edit) {
        List<BitSet> copies =
                pictures.stream().map(picture -> (BitSet) picture.clone()).toList();
        copies.forEach(edit);
        return copies;
    }
}
