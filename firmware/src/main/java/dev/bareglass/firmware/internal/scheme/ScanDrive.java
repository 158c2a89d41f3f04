package dev.bareglass.firmware.internal.scheme;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One common at a time, with six levels. The selected common is at one rail and a dark segment at the other; the other
 * commons are 1/bias from that far rail, and a clear segment 2/bias.
 *
 * @param lines the commons
 * @param width the segments
 */
public record ScanDrive(int lines, int width, int bias) {
    /** The lines, taken {@code stride} apart: one field after another, each starting a line lower. */
    public List<Integer> order(int stride) {
        return IntStream.range(0, lines)
                .boxed()
                .sorted(Comparator.comparing(line -> line % stride))
                .toList();
    }

    public Levels levels(int selected, BitSet dark, boolean polarity) {
        int part = Levels.HIGH / bias;
        return Levels.of(lines + width, electrode -> {
            int level = electrode >= lines
                    ? (dark.get(electrode - lines) ? 0 : 2 * part)
                    : electrode == selected ? Levels.HIGH : part;
            return polarity ? Levels.HIGH - level : level;
        });
    }

    public List<String> electrodeNames() {
        return IntStream.range(0, lines + width)
                .mapToObj(electrode -> electrode < lines ? "COM" + (electrode + 1) : "SEG" + (electrode - lines + 1))
                .toList();
    }
}
