package dev.bareglass.firmware.internal.player;

import dev.bareglass.firmware.internal.waveform.Waveform;
import java.util.List;

/**
 * Everything that plays until the next call from the user: frames that follow each other, each with a twin for the
 * hidden half of a blink. A still picture is one frame that is its own twin.
 *
 * @param story what the frames tell; a reel with the same story as the last carries on from the same frame
 */
public record Reel(Object story, List<Waveform> frames, List<Waveform> blinked, long frameNanos) {
    private static final long HALF_BLINK_NANOS = 500_000_000;

    public static Reel still(Waveform waveform) {
        return new Reel(waveform, List.of(waveform), List.of(waveform), Long.MAX_VALUE);
    }

    /** Blinking goes by the time since start-up, so that new text does not restart it; whole seconds are visible. */
    Waveform at(long nanosIntoStory, long nanosSinceStart) {
        boolean hidden = (nanosSinceStart + HALF_BLINK_NANOS / 2) / HALF_BLINK_NANOS % 2 == 1;
        return (hidden ? blinked : frames).get((int) (nanosIntoStory / frameNanos % frames.size()));
    }
}
