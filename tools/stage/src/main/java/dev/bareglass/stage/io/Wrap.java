package dev.bareglass.stage.io;

import java.util.List;

/** Breaks text for people into lines that fit a terminal. */
public final class Wrap {
    public static final int COLUMNS = 80;

    private Wrap() {}

    /** The parts after {@code start}, with {@code gap} between them, in whole lines. Each later line has the indent. */
    public static String lines(String start, List<String> parts, String gap, String indent) {
        StringBuilder text = new StringBuilder(start + parts.get(0));
        for (String part : parts.subList(1, parts.size())) {
            int column = text.length() - text.lastIndexOf("\n") - 1;
            text.append(column + gap.length() + part.length() > COLUMNS ? "\n" + indent : gap)
                    .append(part);
        }
        return text + "\n";
    }

    public static String words(String start, String words, String indent) {
        return lines(start, List.of(words.split(" ", -1)), " ", indent);
    }
}
