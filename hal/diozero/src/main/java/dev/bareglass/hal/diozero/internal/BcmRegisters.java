package dev.bareglass.hal.diozero.internal;

import com.diozero.util.MmapIntBuffer;
import java.util.List;

/** The Pi Zero to 4 (BCM2835 ARM Peripherals, section 6.1). */
record BcmRegisters(MmapIntBuffer words) implements Registers {
    static final int BYTES = 4096;

    private static final int SET = 7;
    private static final int CLEAR = 10;
    private static final int LEVEL = 13;
    private static final int PINS_PER_FUNCTION_WORD = 10;
    private static final int FUNCTION_BITS = 3;
    private static final List<Integer> ALTERNATE_CODES = List.of(4, 5, 6, 7, 3, 2);

    @Override
    public boolean reaches(int pins) {
        return true;
    }

    @Override
    public void set(int pins) {
        words.put(SET, pins);
    }

    @Override
    public void clear(int pins) {
        words.put(CLEAR, pins);
    }

    /** Function 1 is an output, and 0 an input. */
    @Override
    public void setDriven(int pins, boolean driven) {
        int rest = pins;
        for (int word = 0; rest != 0; word++, rest >>>= PINS_PER_FUNCTION_WORD) {
            int lowBits = 0;
            for (int pin = 0; pin < PINS_PER_FUNCTION_WORD; pin++) {
                lowBits |= ((rest >> pin) & 1) << (pin * FUNCTION_BITS);
            }
            if (lowBits != 0) {
                words.put(word, (words.get(word) & ~(lowBits * 0b111)) | (driven ? lowBits : 0));
            }
        }
    }

    @Override
    public boolean isAlternate(int gpio, int function) {
        int shift = gpio % PINS_PER_FUNCTION_WORD * FUNCTION_BITS;
        return ((words.get(gpio / PINS_PER_FUNCTION_WORD) >> shift) & 0b111) == ALTERNATE_CODES.get(function);
    }

    @Override
    public int levels() {
        return words.get(LEVEL);
    }

    /** A function word has ten pins, and two bits to spare. */
    @Override
    public int readBack() {
        return words.get(0);
    }

    /** Estimated. */
    @Override
    public long readNanos() {
        return 100;
    }
}
