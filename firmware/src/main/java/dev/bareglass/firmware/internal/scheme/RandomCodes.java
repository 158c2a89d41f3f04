package dev.bareglass.firmware.internal.scheme;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Random slots, each followed by its complement. They are Walsh slots, shuffled, with rows and slots inverted at
 * random: coin tosses would leave some pairs of rows nearly alike for a while, and those dots would fade.
 */
public record RandomCodes(int rows, long seed) implements Codes {
    @Override
    public long[] slots() {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        LongStream.Builder slots = LongStream.builder();
        for (int period = 0; period < periods(); period++) {
            List<Integer> order = new ArrayList<>(
                    IntStream.range(0, Codes.round(rows)).boxed().toList());
            Collections.shuffle(order, random);
            long invertedRows = random.nextLong();
            for (int t : order) {
                long slot = Codes.walsh(rows, t) ^ invertedRows ^ (random.nextBoolean() ? -1L : 0);
                slots.add(slot).add(~slot);
            }
        }
        return slots.build().toArray();
    }

    /** One for each of two marks that share a column. */
    @Override
    public int periods() {
        return 2;
    }

    @Override
    public Optional<Codes> successor() {
        return Optional.of(new RandomCodes(rows, seed + (1L << Integer.SIZE)));
    }
}
