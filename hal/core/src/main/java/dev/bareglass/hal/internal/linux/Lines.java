package dev.bareglass.hal.internal.linux;

/** The kernel's GPIO lines, one at a time. Taking a line that is already held changes its direction. */
public interface Lines {
    void takeAsOutput(int gpio, int level);

    /** Takes the line as an input with no pull. */
    void takeAsInput(int gpio);

    void set(int gpio, int level);

    /** Does nothing for a line that is not held. */
    void giveBack(int gpio);
}
