package dev.bareglass.cli;

import dev.bareglass.stage.io.Console;
import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** A command that runs in this JVM while the test talks to it. */
final class Session implements AutoCloseable {
    private final BlockingQueue<String> lines = new LinkedBlockingQueue<>();
    private final PipedOutputStream input = new PipedOutputStream();
    private final CountDownLatch stop = new CountDownLatch(1);
    private final CompletableFuture<Integer> status;

    Session(String... arguments) throws IOException {
        PrintWriter out = new PrintWriter(
                new StringWriter() {
                    @Override
                    public void flush() {
                        toString().lines().forEach(lines::add);
                        getBuffer().setLength(0);
                    }
                },
                true);
        Console console = new Console(new PipedInputStream(input), out, out, 0, stop);
        status = CompletableFuture.supplyAsync(
                () -> Bareglass.run(console, arguments), work -> new Thread(work).start());
    }

    /** The next line of either output. */
    String read() throws InterruptedException {
        return Objects.requireNonNull(lines.poll(60, TimeUnit.SECONDS), "no line came");
    }

    void type(String line) throws IOException {
        input.write((line + "\n").getBytes(StandardCharsets.UTF_8));
        input.flush();
    }

    /** As after Ctrl-C. */
    @Override
    public void close() throws IOException {
        stop.countDown();
        status.join();
        input.close();
    }
}
