package dev.bareglass.boards;

/** A file cannot be used. Each line of the message names a file, a line, a cause and a remedy. */
public final class InputException extends IllegalArgumentException {
    /** The message is shown to users as it is. */
    public InputException(String message) {
        super(message);
    }
}
