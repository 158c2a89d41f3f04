package dev.bareglass.firmware.internal.scheme;

import java.util.Optional;

/** Two-level codes for the rows of a matrix. In each half of the slots, any two rows differ for half of the time. */
public interface Codes {
    /** The bit of the spare code, which differs from every row for half of the time. */
    int SPARE = 63;

    /** The levels in each slot, with row 1 in bit 0. */
    long[] slots();

    /** How many periods of the drive frequency the slots fill. */
    int periods();

    /** The codes for the next cycle, if they do not repeat. */
    Optional<Codes> successor();

    /** The slots that one round of Walsh codes for this many rows takes. */
    static int round(int rows) {
        return 2 * Integer.highestOneBit(rows);
    }

    /** Row i, from 1, is the XOR of the bits of i AND t. */
    static long walsh(int rows, int t) {
        long levels = 0;
        for (int row = 1; row <= rows; row++) {
            levels |= (long) (Integer.bitCount(row & t) & 1) << (row - 1);
        }
        return levels;
    }
}
