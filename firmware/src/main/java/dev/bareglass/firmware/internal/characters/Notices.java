package dev.bareglass.firmware.internal.characters;

import dev.bareglass.firmware.CharacterDisplay;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Tells of what could not be shown as it is: once in a process, however often it is drawn. */
public final class Notices {
    private static final Logger LOG = LoggerFactory.getLogger(CharacterDisplay.class);
    /** So that a stream of noise cannot fill the memory or the log. */
    private static final int MOST = 256;

    private static final Set<Object> TOLD = ConcurrentHashMap.newKeySet();

    private Notices() {}

    public static void once(String warning) {
        if (TOLD.size() < MOST && TOLD.add(warning)) {
            LOG.warn("{}", warning);
        }
    }

    public static void once(int character, String what) {
        if (TOLD.size() < MOST && TOLD.add(character)) {
            String shown = Character.isISOControl(character) ? "" : "'" + Character.toString(character) + "' ";
            LOG.warn("{}({}) {}", shown, String.format("U+%04X", character), what);
        }
    }
}
