package dev.bareglass.boards.internal;

import dev.bareglass.firmware.CharacterDisplay;
import dev.bareglass.firmware.Display;
import dev.bareglass.firmware.internal.characters.CharacterScreen;
import dev.bareglass.firmware.internal.display.SceneDisplay;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** What the tools need of a display beyond its API. The display must come from {@code Board.open}. */
public final class Displays {
    private Displays() {}

    /** The calls in {@code changes} make one picture, or none if it throws. */
    public static void atOnce(Display display, Runnable changes) {
        ((SceneDisplay<?, ?>) display).atOnce(changes);
    }

    /** Becomes true once the last picture so far has reached the pins. */
    public static BooleanSupplier arrival(Display display) {
        return ((SceneDisplay<?, ?>) display).arrival();
    }

    /** Rises for as long as the display's work gets finished. It takes no lock. */
    public static long progress(Display display) {
        return ((SceneDisplay<?, ?>) display).progress();
    }

    /** Why the picture is not on the glass, while a patient display waits for its chip. It takes no lock. */
    public static Optional<String> fault(Display display) {
        return ((SceneDisplay<?, ?>) display).fault();
    }

    public static void forgetGlyphs(CharacterDisplay display) {
        ((CharacterScreen) display).forgetGlyphs();
    }
}
