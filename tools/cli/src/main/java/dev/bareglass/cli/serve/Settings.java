package dev.bareglass.cli.serve;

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
record Settings(
        List<String> text, Optional<TestPattern> pattern, Map<String, String> drive, int doubledRow, boolean output) {
    static final Settings RESET = new Settings(List.of(), Optional.empty(), Map.of(), 0, true);

    Settings withText(List<String> rows) {
        return new Settings(rows, Optional.empty(), drive, doubledRow, output);
    }

    Settings withPattern(TestPattern shown) {
        return new Settings(List.of(), Optional.of(shown), drive, 0, output);
    }

    Settings withDrive(String key, String value) {
        Map<String, String> changed = new TreeMap<>(drive);
        changed.put("drive." + key, value);
        return new Settings(text, pattern, changed, doubledRow, output);
    }

    Settings withDoubledRow(int row) {
        return new Settings(text, pattern, drive, row, output);
    }

    Settings withOutput(boolean on) {
        return new Settings(text, pattern, drive, doubledRow, on);
    }
}
