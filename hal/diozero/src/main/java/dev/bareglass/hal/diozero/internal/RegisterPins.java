package dev.bareglass.hal.diozero.internal;

import com.diozero.util.MmapIntBuffer;
import dev.bareglass.hal.PinGroup;

/** Pins written through the GPIO registers of the Pi Zero to 4 (BCM2835 ARM Peripherals, section 6.1). */
final class RegisterPins implements PinGroup {
    private static final int SET = 7;
    private static final int CLEAR = 10;
    private static final int PINS_PER_FUNCTION_WORD = 10;
    private static final int FUNCTION_BITS = 3;
    private static final int INPUT = 0;
    private static final int OUTPUT = 1;

    /** Not a plain IntBuffer, whose repeated stores the JIT deletes. */
    private final MmapIntBuffer registers;

    private final PinGroup kernelClaim;
    private final int releasable;
    private int claimed;
    private int released;

    /** The pins must already be outputs, held by {@code kernelClaim}. */
    RegisterPins(MmapIntBuffer registers, PinGroup kernelClaim, int claimed, int releasable) {
        this.registers = registers;
        this.kernelClaim = kernelClaim;
        this.claimed = claimed;
        this.releasable = releasable;
    }

    @Override
    public void write(int mask, int levels) {
        Masks.requireWithin(mask, claimed, "claimed");
        if ((mask & levels) != 0) {
            registers.put(SET, mask & levels);
        }
        if ((mask & ~levels) != 0) {
            registers.put(CLEAR, mask & ~levels);
        }
        // After the levels, so that a released pin never shows its old one.
        selectFunction(mask & released, OUTPUT);
        released &= ~mask;
    }

    @Override
    public void release(int mask) {
        Masks.requireWithin(mask, releasable & claimed, "releasable");
        selectFunction(mask & ~released, INPUT);
        released |= mask;
    }

    private void selectFunction(int pins, int function) {
        int rest = pins;
        for (int word = 0; rest != 0; word++, rest >>>= PINS_PER_FUNCTION_WORD) {
            int lowBits = 0;
            for (int pin = 0; pin < PINS_PER_FUNCTION_WORD; pin++) {
                lowBits |= ((rest >> pin) & 1) << (pin * FUNCTION_BITS);
            }
            if (lowBits != 0) {
                registers.put(word, (registers.get(word) & ~(lowBits * 0b111)) | (lowBits * function));
            }
        }
    }

    @Override
    public void close() {
        claimed = 0;
        kernelClaim.close();
    }
}
