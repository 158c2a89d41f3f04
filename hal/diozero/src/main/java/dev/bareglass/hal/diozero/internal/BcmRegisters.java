package dev.bareglass.hal.diozero.internal;

import com.diozero.util.MmapIntBuffer;
import dev.bareglass.hal.Clock;
import dev.bareglass.hal.internal.PowerOn;
import java.util.List;

/**
 * The Pi Zero to 4 (BCM2835 ARM Peripherals, section 6.1).
 *
 * @param isPi4 whether it is a BCM2711, which has registers of its own for the pulls
 */
record BcmRegisters(MmapIntBuffer words, boolean isPi4) implements Registers {
    static final int BYTES = 4096;

    private static final int SET = 7;
    private static final int CLEAR = 10;
    private static final int LEVEL = 13;
    private static final int PULL = 37;
    private static final int PULL_CLOCK = 38;
    private static final long PULL_CLOCK_NANOS = 1_000;
    private static final int PI4_PULLS = 57;
    private static final int PINS_PER_PULL_WORD = 16;
    private static final int PINS_PER_FUNCTION_WORD = 10;
    private static final int FUNCTION_BITS = 3;
    private static final List<Integer> ALTERNATE_CODES = List.of(4, 5, 6, 7, 3, 2);

    BcmRegisters(MmapIntBuffer words) {
        this(words, false);
    }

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
        return functionOf(gpio) == ALTERNATE_CODES.get(function);
    }

    private int functionOf(int gpio) {
        return (words.get(gpio / PINS_PER_FUNCTION_WORD) >> (gpio % PINS_PER_FUNCTION_WORD * FUNCTION_BITS)) & 0b111;
    }

    @Override
    public int outputs(int pins) {
        int outputs = 0;
        for (int rest = pins; rest != 0; rest &= rest - 1) {
            outputs |= functionOf(Integer.numberOfTrailingZeros(rest)) == 1 ? Integer.lowestOneBit(rest) : 0;
        }
        return outputs;
    }

    /** Before the Pi 4 a pull cannot be read, so the pin gets the one that it has from power-on. */
    @Override
    public Runnable borrow(int gpio) {
        int function = functionOf(gpio);
        int pull = isPi4 ? words.get(PI4_PULLS + gpio / PINS_PER_PULL_WORD) >> (gpio % PINS_PER_PULL_WORD * 2) : 0;
        setDriven(1 << gpio, false);
        return () -> {
            if (isPi4) {
                setPi4Pull(gpio, pull & 0b11);
            } else {
                pull(gpio, PowerOn.pullsUp(gpio));
            }
            setField(gpio / PINS_PER_FUNCTION_WORD, gpio % PINS_PER_FUNCTION_WORD * FUNCTION_BITS, 0b111, function);
        };
    }

    /** The two kinds of chip number up and down the other way round. */
    @Override
    public void pull(int gpio, boolean up) {
        if (isPi4) {
            setPi4Pull(gpio, up ? 1 : 2);
            return;
        }
        Clock clock = Clock.system();
        words.put(PULL, up ? 2 : 1);
        clock.pause(PULL_CLOCK_NANOS);
        words.put(PULL_CLOCK, 1 << gpio);
        clock.pause(PULL_CLOCK_NANOS);
        words.put(PULL_CLOCK, 0);
    }

    private void setPi4Pull(int gpio, int code) {
        setField(PI4_PULLS + gpio / PINS_PER_PULL_WORD, gpio % PINS_PER_PULL_WORD * 2, 0b11, code);
    }

    private void setField(int word, int shift, int mask, int value) {
        words.put(word, (words.get(word) & ~(mask << shift)) | value << shift);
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
