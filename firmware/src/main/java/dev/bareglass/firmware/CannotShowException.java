package dev.bareglass.firmware;

/** The glass or its wiring cannot show what was asked. The message says why; the picture is unchanged. */
public final class CannotShowException extends IllegalArgumentException {
    /** The message should name the cause and a remedy. */
    public CannotShowException(String message) {
        super(message);
    }
}
