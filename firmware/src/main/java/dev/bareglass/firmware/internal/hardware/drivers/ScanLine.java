package dev.bareglass.firmware.internal.hardware.drivers;

import java.util.BitSet;

/**
 * The serial data of one line: filler first, then the dots from the left. Nobody may change it.
 *
 * @param common the line, from the top
 * @param serial the level of D at each clock
 */
record ScanLine(int common, BitSet serial, int clocks) {
    /** The last bits, which are those that stay in the drivers. */
    BitSet last(int bits) {
        return serial.get(clocks - bits, clocks);
    }
}
