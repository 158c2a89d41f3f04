package dev.bareglass.firmware.internal.player;

import dev.bareglass.firmware.Display;
import dev.bareglass.hal.HardwareException;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** A park that failed. It is the worst that can happen, so it is logged at once, whether or not a caller ever asks. */
public final class Unparked extends RuntimeException {
    private Unparked(String message, Throwable cause) {
        super(message, cause);
    }

    /** Notes on the fault that stopped the drive that parking failed too, unless {@code why} is null. */
    public static void note(Throwable fault, @Nullable Throwable why) {
        if (why == null) {
            return;
        }
        Unparked unparked = new Unparked(sentence(why), why);
        fault.addSuppressed(unparked);
        LoggerFactory.getLogger(Display.class).error(unparked.getMessage());
    }

    /** For a park that was asked for, with no other fault before it. */
    public static void throwIf(@Nullable Throwable why) {
        if (why != null) {
            throw new HardwareException(sentence(why), why);
        }
    }

    private static String sentence(Throwable why) {
        return "parking failed (" + Playback.wordsOf(why)
                + "), so there may be DC on the glass; unplug it, or cut the power";
    }

    /** The sentence, if that was noted. */
    static Optional<String> on(Throwable fault) {
        return Stream.of(fault.getSuppressed())
                .filter(Unparked.class::isInstance)
                .map(Playback::wordsOf)
                .findFirst();
    }
}
