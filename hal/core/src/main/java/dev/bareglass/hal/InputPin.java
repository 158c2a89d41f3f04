package dev.bareglass.hal;

/** A claimed input pin. One thread at a time may call, and reading allocates nothing. */
public interface InputPin extends AutoCloseable {
    /** The level on the pin now. */
    boolean isHigh();

    @Override
    void close();
}
