package dev.bareglass.hal;

/** A device on an I2C bus. One thread at a time may call. */
public interface I2cDevice extends AutoCloseable {
    /** Sends the bytes as one transaction. A failed one is never repeated, since part of it may have arrived. */
    void write(byte[] bytes);

    @Override
    void close();
}
