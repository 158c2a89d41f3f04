package dev.bareglass.hal;

/** The hardware is missing, refused or failed. The message says which, and what to do. */
public final class HardwareException extends RuntimeException {
    /** A fault that was seen first-hand. */
    public HardwareException(String message) {
        super(message);
    }

    /** A fault that a library or the kernel reported. */
    public HardwareException(String message, Throwable cause) {
        super(message, cause);
    }
}
