package dev.bareglass.firmware.internal.scheme;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The voltage on each electrode at one moment, in parts of the supply. Immutable. */
public final class Levels {
    public static final int LOW = 0;
    /** Divisible by 1 to 16, so that every bias level is exact. */
    public static final int HIGH = 720_720;

    private final int[] parts;

    /** Takes the array over. */
    Levels(int[] parts) {
        this.parts = parts;
    }

    public static Levels of(int electrodes, IntUnaryOperator levelOf) {
        int[] parts = new int[electrodes];
        for (int electrode = 0; electrode < electrodes; electrode++) {
            parts[electrode] = levelOf.applyAsInt(electrode);
        }
        return new Levels(parts);
    }

    /** Levels for outputs that are either high or low. */
    public static Levels highWhere(int electrodes, IntPredicate isHigh) {
        return of(electrodes, electrode -> isHigh.test(electrode) ? HIGH : LOW);
    }

    public int count() {
        return parts.length;
    }

    public int get(int electrode) {
        return parts[electrode];
    }

    public boolean isHigh(int electrode) {
        return parts[electrode] == HIGH;
    }

    /** Adds each level, times a weight, to its electrode's sum. */
    public void addTo(long[] sums, long weight) {
        for (int electrode = 0; electrode < sums.length; electrode++) {
            sums[electrode] += parts[electrode] * weight;
        }
    }

    /** The levels that put the opposite voltage on every element. */
    public Levels inverse() {
        int[] opposite = new int[parts.length];
        for (int electrode = 0; electrode < opposite.length; electrode++) {
            opposite[electrode] = HIGH - parts[electrode];
        }
        return new Levels(opposite);
    }

    /** Whether every element is at 0 V. */
    public boolean isFlat() {
        for (int level : parts) {
            if (level != parts[0]) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Levels levels && Arrays.equals(parts, levels.parts);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(parts);
    }
}
