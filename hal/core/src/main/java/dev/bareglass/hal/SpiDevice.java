package dev.bareglass.hal;

/** A device on an SPI bus. One thread at a time may call, and no write allocates. */
public interface SpiDevice extends AutoCloseable {
    /** Sends the bytes, high bit first, and returns when the last has left. */
    void write(byte[] bytes);

    /** Sends the bytes, and returns those that came in meanwhile. This one may allocate. */
    byte[] exchange(byte[] bytes);

    @Override
    void close();
}
