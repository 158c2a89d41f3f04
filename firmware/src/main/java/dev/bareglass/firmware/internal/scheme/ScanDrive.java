package dev.bareglass.firmware.internal.scheme;

import java.util.Arrays;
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

    /** {@code selected} is -1 for no common. */
    public Levels levels(int selected, BitSet dark, boolean polarity) {
        int farRail = polarity ? Levels.HIGH : Levels.LOW;
        int part = (polarity ? -Levels.HIGH : Levels.HIGH) / bias;
        int[] parts = new int[lines + width];
        Arrays.fill(parts, 0, lines, farRail + part);
        Arrays.fill(parts, lines, parts.length, farRail + 2 * part);
        if (selected >= 0) {
            parts[selected] = Levels.HIGH - farRail;
        }
        for (int segment = dark.nextSetBit(0); segment >= 0; segment = dark.nextSetBit(segment + 1)) {
            parts[lines + segment] = farRail;
        }
        return new Levels(parts);
    }

    public List<String> electrodeNames() {
        return IntStream.range(0, lines + width)
                .mapToObj(electrode -> electrode < lines ? "COM" + (electrode + 1) : "SEG" + (electrode - lines + 1))
                .toList();
    }
}
