package dev.bareglass.hal.internal;

/**
 * A Pi's pads, through its GPIO registers. They show the level on each pin whatever drives it, and obey whoever holds
 * it. Bit n of a mask is BCM GPIO n.
 */
public interface Pads {
    /** The levels at this moment. Any thread may call, and it allocates nothing. */
    int levels();

    /** Those of these pins that are plain outputs at this moment. */
    int outputs(int pins);

    /** Makes pins inputs, and takes them from any bus or from DPI, until the loan is closed. */
    Loan borrow(int pins);

    /** Pins that are on loan. Closing gives them their functions and pulls back. */
    interface Loan extends AutoCloseable {
        /** Pulls the pins of {@code up} up and the others down. Those of {@code driven} are also driven that way. */
        void set(int up, int driven);

        @Override
        void close();
    }
}
