package dev.bareglass.stage.io;

import java.io.InputStream;
import java.io.PrintWriter;
import java.util.concurrent.CountDownLatch;

/**
 * What a command has of the outside world.
 *
 * @param columns the width of standard output if it is a terminal, or else 0
 * @param stop opens when a signal asks the command to end
 */
public record Console(InputStream in, PrintWriter out, PrintWriter err, int columns, CountDownLatch stop) {
    public boolean terminal() {
        return columns > 0;
    }

    public boolean colour() {
        return terminal() && System.getenv().getOrDefault("NO_COLOR", "").isEmpty();
    }

    public boolean isStopped() {
        return stop.getCount() == 0;
    }

    public void print(String text) {
        out.print(text);
        out.flush();
    }

    public void printJson(Object value) {
        out.println(Json.of(value));
    }

    /** Each line goes to standard error under the program's name. */
    public void complain(String message) {
        message.lines().forEach(line -> err.println("bareglass: " + line.replaceAll("\\p{Cc}", "?")));
    }
}
