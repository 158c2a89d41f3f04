package dev.bareglass.hal.diozero.internal;

import com.diozero.util.MmapIntBuffer;
import java.util.stream.IntStream;

/** The Pi 5's RP1. The addresses are those of the kernel's pinctrl-rp1, and have been tried only on a model. */
record Rp1Registers(MmapIntBuffer words) implements Registers {
    static final int BYTES = 0x30000;

    private static final int OUT = 0x10000 / Integer.BYTES;
    private static final int OUTPUT_ENABLE = OUT + 1;
    private static final int IN = OUT + 2;
    private static final int SET_ALIAS = 0x2000 / Integer.BYTES;
    private static final int CLEAR_ALIAS = 0x3000 / Integer.BYTES;
    private static final int PADS = 0x20004 / Integer.BYTES;
    private static final int PAD_DOWN = 0x04;
    private static final int PAD_UP = 0x08;
    private static final int PAD_INPUT_ON = 0x40;
    private static final int PAD_OUTPUT_OFF = 0x80;
    private static final int FUNCTION_MASK = 0x1F;
    private static final int OVERRIDES = 0xF000;
    private static final int REGISTERED_IO = 5;

    /** The kernel has just given each pin this function, so finding it there also confirms the map. */
    @Override
    public boolean reaches(int pins) {
        return IntStream.range(0, Integer.SIZE)
                .filter(pin -> ((pins >> pin) & 1) != 0)
                .allMatch(pin -> isAlternate(pin, REGISTERED_IO));
    }

    @Override
    public void set(int pins) {
        words.put(OUT + SET_ALIAS, pins);
    }

    @Override
    public void clear(int pins) {
        words.put(OUT + CLEAR_ALIAS, pins);
    }

    @Override
    public void setDriven(int pins, boolean driven) {
        words.put(OUTPUT_ENABLE + (driven ? SET_ALIAS : CLEAR_ALIAS), pins);
    }

    /** Here the function has a register of its own. It is switched last, so that no pin shows an old level. */
    @Override
    public void ground(int pins) {
        Registers.super.ground(pins);
        for (int rest = pins; rest != 0; rest &= rest - 1) {
            makePlain(Integer.numberOfTrailingZeros(rest));
        }
    }

    private void makePlain(int gpio) {
        words.put(controlOf(gpio), (words.get(controlOf(gpio)) & ~(FUNCTION_MASK | OVERRIDES)) | REGISTERED_IO);
    }

    @Override
    public int outputs(int pins) {
        return words.get(OUTPUT_ENABLE) & pins;
    }

    /** A pad that nothing has used yet is switched off both ways. */
    @Override
    public Runnable borrow(int gpio) {
        int control = words.get(controlOf(gpio));
        int pad = words.get(PADS + gpio);
        boolean driven = outputs(1 << gpio) != 0;
        setDriven(1 << gpio, false);
        words.put(PADS + gpio, (pad & ~PAD_OUTPUT_OFF) | PAD_INPUT_ON);
        makePlain(gpio);
        return () -> {
            words.put(controlOf(gpio), control);
            words.put(PADS + gpio, pad);
            setDriven(1 << gpio, driven);
        };
    }

    @Override
    public void pull(int gpio, boolean up) {
        words.put(PADS + gpio, (words.get(PADS + gpio) & ~(PAD_UP | PAD_DOWN)) | (up ? PAD_UP : PAD_DOWN));
    }

    private static int controlOf(int gpio) {
        return 2 * gpio + 1;
    }

    @Override
    public boolean isAlternate(int gpio, int function) {
        return (words.get(controlOf(gpio)) & FUNCTION_MASK) == function;
    }

    @Override
    public int levels() {
        return words.get(IN);
    }

    /** The bank has 28 pins. */
    @Override
    public int readBack() {
        return words.get(OUT);
    }

    /** To the RP1 and back over PCIe, as Raspberry Pi's engineers give it. */
    @Override
    public long readNanos() {
        return 1_600;
    }
}
