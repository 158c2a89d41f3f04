package dev.bareglass.service.instrument;

import dev.bareglass.firmware.TestPattern;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What the instrument is set to.
 *
 * @param drive board-file keys that differ from the file's
 * @param doubledRow from 1, or 0 for none
 */
public record Settings(
        List<String> text, Optional<TestPattern> pattern, Map<String, String> drive, int doubledRow, boolean output) {
    public static final Settings RESET = new Settings(List.of(), Optional.empty(), Map.of(), 0, true);

    public Settings withText(List<String> rows) {
        return new Settings(rows, Optional.empty(), drive, doubledRow, output);
    }

    public Settings withPattern(TestPattern shown) {
        return new Settings(List.of(), Optional.of(shown), drive, 0, output);
    }

    public Settings withDrive(String key, String value) {
        Map<String, String> changed = new TreeMap<>(drive);
        changed.put("drive." + key, value);
        return new Settings(text, pattern, changed, doubledRow, output);
    }

    public Settings withDoubledRow(int row) {
        return new Settings(text, pattern, drive, row, output);
    }

    public Settings withOutput(boolean on) {
        return new Settings(text, pattern, drive, doubledRow, on);
    }
}
