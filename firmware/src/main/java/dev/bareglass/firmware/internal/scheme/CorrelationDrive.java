package dev.bareglass.firmware.internal.scheme;

import dev.bareglass.firmware.CannotShowException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Every common carries a code of its own, all the time. A line that copies a common's code puts 0 V on that element and
 * 1/√2 of the supply on its others; with the spare code it drives them all.
 *
 * @param mayShare whether a line may have two clear elements, by copying each one's code for half of the cycle
 */
public record CorrelationDrive(Electrodes glass, Codes codes, boolean mayShare) implements DriveScheme {
    @Override
    public List<Phase> cycle(BitSet dark, long cycleNanos, int contrast) {
        long[] slots = codes.slots();
        int[][] copied = dark.isEmpty() ? allAlike() : copied(dark);
        List<Levels> levels = IntStream.range(0, slots.length)
                .mapToObj(slot -> {
                    int[] code = copied[2 * slot / slots.length];
                    return Levels.highWhere(glass.count(), electrode -> ((slots[slot] >> code[electrode]) & 1) != 0);
                })
                .toList();
        return Phase.slots(levels, codes.periods() * cycleNanos, contrast, Levels.HIGH);
    }

    public boolean canShow(List<BitSet> pictures) {
        return pictures.stream()
                .filter(dark -> !dark.isEmpty())
                .flatMapToLong(dark -> LongStream.of(glass.commonsWhere(element -> !dark.get(element))))
                .noneMatch(this::areTooMany);
    }

    /** {@code clear} is a mask of the commons on which one line is clear. */
    private boolean areTooMany(long clear) {
        return Long.bitCount(clear) > (mayShare ? 2 : 1);
    }

    /** A wholly clear glass is possible too: every electrode carries the same code. */
    private int[][] allAlike() {
        int[] code = new int[glass.count()];
        Arrays.fill(code, Integer.highestOneBit(glass.commons()) - 1);
        return new int[][] {code, code};
    }

    /** For each half of the cycle, the code that each electrode carries. */
    private int[][] copied(BitSet dark) {
        long[] clearOn = glass.commonsWhere(element -> !dark.get(element));
        int[][] copied = new int[2][glass.count()];
        for (int electrode = 0; electrode < glass.count(); electrode++) {
            long clear = electrode < glass.commons() ? 1L << electrode : clearOn[electrode];
            if (areTooMany(clear)) {
                throw tooManyClear(electrode, dark);
            }
            copied[0][electrode] = clear == 0 ? Codes.SPARE : Long.numberOfTrailingZeros(clear);
            copied[1][electrode] = clear == 0 ? Codes.SPARE : Long.SIZE - 1 - Long.numberOfLeadingZeros(clear);
        }
        return copied;
    }

    private CannotShowException tooManyClear(int line, BitSet dark) {
        List<String> names = IntStream.range(0, glass.elements().size())
                .filter(element -> !dark.get(element))
                .mapToObj(glass.elements()::get)
                .filter(element -> element.segment() == line)
                .map(Electrodes.Crossing::name)
                .sorted()
                .toList();
        return new CannotShowException(
                String.join(" and ", names) + " share the line " + glass.names().get(line)
                        + " and cannot be clear together; this glass has no blank digit, so fill it with"
                        + " digits, as in 0042");
    }

    @Override
    public double offRms(BitSet dark) {
        boolean shared = !dark.isEmpty()
                && LongStream.of(glass.commonsWhere(element -> !dark.get(element)))
                        .anyMatch(clear -> Long.bitCount(clear) > 1);
        return shared ? 0.5 : 0;
    }

    @Override
    public Optional<DriveScheme> successor() {
        return codes.successor().map(next -> new CorrelationDrive(glass, next, mayShare));
    }
}
