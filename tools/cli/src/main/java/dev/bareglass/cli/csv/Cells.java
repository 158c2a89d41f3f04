package dev.bareglass.cli.csv;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;

/** Splits one line into cells. */
final class Cells {
    private Cells() {}

    /** The separator that a line uses: a tab, a semicolon or a bar, or else a comma. */
    static char separator(String line) {
        String unquoted = line.replaceAll("\"[^\"]*\"", "");
        return (char) "\t;|"
                .chars()
                .filter(separator -> unquoted.indexOf(separator) >= 0)
                .findFirst()
                .orElse(',');
    }

    static List<String> split(String line, char separator) {
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        for (int at = 0; at < line.length(); at++) {
            char character = line.charAt(at);
            if (character == '"') {
                quoted = !quoted;
            } else if (character == separator && !quoted) {
                cells.add(tidy(cell));
                cell.setLength(0);
            } else {
                cell.append(character);
            }
        }
        cells.add(tidy(cell));
        return cells;
    }

    private static String tidy(CharSequence cell) {
        return Normalizer.normalize(cell, Normalizer.Form.NFKC)
                .replace("\u200b", "")
                .strip();
    }
}
