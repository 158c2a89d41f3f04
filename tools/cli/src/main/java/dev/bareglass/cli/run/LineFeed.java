package dev.bareglass.cli.run;

import dev.bareglass.boards.InputException;
import dev.bareglass.boards.internal.text.LineReader;
import dev.bareglass.boards.internal.text.TextInput;
import dev.bareglass.firmware.CannotShowException;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Standard input, followed line by line without ever holding up the run. */
public final class LineFeed {
    private static final int MOST_CHARACTERS = 4096;
    private static final Duration POLL = Duration.ofMillis(50);

    private sealed interface Item {}

    private record Line(String text, String where) implements Item {}

    private record End(Optional<String> problem) implements Item {}

    private final BlockingQueue<Item> items = new ArrayBlockingQueue<>(1024);

    private LineFeed() {}

    /**
     * Hands each line that is not blank to {@code show}, which may refuse it: the glass then keeps its last picture.
     *
     * @param virtualTimeEach how long each line is on the glass where there is no real time to go by
     * @param caughtUp called after each batch of lines
     */
    public static void follow(
            InputStream in, Timeline time, Duration virtualTimeEach, Consumer<String> show, Runnable caughtUp) {
        LineFeed feed = new LineFeed();
        Thread reader = new Thread(() -> feed.read(in), "bareglass-input");
        reader.setDaemon(true);
        reader.start();
        try {
            feed.deliver(time, virtualTimeEach, show, caughtUp);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            reader.interrupt();
        }
    }

    private void deliver(Timeline time, Duration virtualTimeEach, Consumer<String> show, Runnable caughtUp)
            throws InterruptedException {
        List<Item> batch = new ArrayList<>();
        do {
            batch.clear();
            Optional.ofNullable(items.poll(POLL.toMillis(), TimeUnit.MILLISECONDS))
                    .ifPresent(batch::add);
            items.drainTo(batch);
            for (Item item : batch) {
                if (item instanceof End end) {
                    caughtUp.run();
                    end.problem().ifPresent(time::reject);
                    time.passRestAfterInput();
                    return;
                }
                offer((Line) item, show, time);
                if (time.isVirtual() && !virtualTimeEach.isZero() && !time.passExtra(virtualTimeEach)) {
                    return;
                }
            }
            if (!batch.isEmpty()) {
                caughtUp.run();
            }
        } while (time.pass(Duration.ZERO));
    }

    private static void offer(Line line, Consumer<String> show, Timeline time) {
        try {
            show.accept(line.text());
        } catch (CannotShowException | InputException e) {
            time.reject(line.where() + ": " + e.getMessage());
        }
    }

    private void read(InputStream in) {
        try {
            items.put(new End(readLines(in)));
        } catch (InterruptedException runIsOver) {
            // Nobody is left to take the lines.
        }
    }

    private Optional<String> readLines(InputStream in) throws InterruptedException {
        try {
            LineReader lines = new LineReader(in, "standard input", MOST_CHARACTERS);
            for (String line = lines.next(); line != null; line = lines.next()) {
                if (line.indexOf(TextInput.INVALID) >= 0) {
                    throw lines.fail("this is not UTF-8 text; convert it, as with iconv");
                }
                if (!line.isBlank() || line.contains("\f")) {
                    items.put(new Line(line, lines.where()));
                }
            }
            return Optional.empty();
        } catch (IOException e) {
            return Optional.of("standard input cannot be read: " + TextInput.reason(e));
        } catch (InputException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }
}
