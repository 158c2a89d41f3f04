package dev.bareglass.hal.internal.linux;

/** Tells what the pins are switched to, without claiming any. */
public interface PinFunctions {
    /** Whether the pin is in this alternate function, numbered as by {@code pinctrl}. */
    boolean isAlternate(int gpio, int function);

    /** Whether a change by another program, such as {@code pinctrl}, is seen. */
    default boolean isLive() {
        return true;
    }

    /**
     * For want of the registers. The kernel remembers that a line was claimed as an output, which takes a pin from its
     * bus; it does not learn that the pin was given back.
     */
    static PinFunctions rememberedBy(Lines lines) {
        return new PinFunctions() {
            @Override
            public boolean isAlternate(int gpio, int function) {
                return !lines.wasOutput(gpio);
            }

            @Override
            public boolean isLive() {
                return false;
            }
        };
    }
}
