package dev.bareglass.cli.run;

import dev.bareglass.boards.InputException;
import dev.bareglass.boards.internal.text.LineReader;
import dev.bareglass.boards.internal.text.TextInput;
import dev.bareglass.cli.io.Escapes;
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

/** Standard input, followed line by line without ever holding up the run. */
public final class LineFeed {
    private static final int MOST_CHARACTERS = 4096;
    private static final Duration POLL = Duration.ofMillis(50);

    /** Who takes the lines. */
    public interface Follower {
        /** {@code where} is the line's place, as messages give it. */
        void take(String line, String where);

        /** Whether the lines' words are shown, so that bytes of another encoding would be garbled. */
        default boolean needsUnicode() {
            return true;
        }

        /** Called after each batch of lines. */
        default void caughtUp() {}

        /** No more lines will come, since the input or the run is over. */
        default void end() {}
    }

    private sealed interface Item {}

    private record Line(String text, String where) implements Item {}

    private record End(Optional<String> problem) implements Item {}

    private final BlockingQueue<Item> items = new ArrayBlockingQueue<>(1024);

    private LineFeed() {}

    /**
     * Hands over each line that is not blank, without its terminal escapes. If one cannot be shown, the glass keeps its
     * last picture.
     *
     * @param virtualTimeEach how long each line is on the glass where there is no real time to go by
     */
    public static void follow(InputStream in, Timeline time, Duration virtualTimeEach, Follower follower) {
        LineFeed feed = new LineFeed();
        Thread reader = new Thread(() -> feed.read(in, follower.needsUnicode()), "bareglass-input");
        reader.setDaemon(true);
        reader.start();
        try {
            Optional<End> end = feed.deliver(time, virtualTimeEach, follower);
            end.flatMap(End::problem).ifPresent(time::reject);
            follower.end();
            end.ifPresent(any -> time.passRestAfterInput());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            reader.interrupt();
        }
    }

    /** Returns the end of the input, unless the run ends first. */
    private Optional<End> deliver(Timeline time, Duration virtualTimeEach, Follower follower)
            throws InterruptedException {
        List<Item> batch = new ArrayList<>();
        do {
            batch.clear();
            Optional.ofNullable(items.poll(POLL.toMillis(), TimeUnit.MILLISECONDS))
                    .ifPresent(batch::add);
            items.drainTo(batch);
            for (Item item : batch) {
                if (item instanceof End end) {
                    return Optional.of(end);
                }
                offer((Line) item, follower, time);
                if (time.isVirtual() && !virtualTimeEach.isZero() && !time.passExtra(virtualTimeEach)) {
                    return Optional.empty();
                }
            }
            if (!batch.isEmpty()) {
                follower.caughtUp();
            }
        } while (time.pass(Duration.ZERO));
        return Optional.empty();
    }

    private static void offer(Line line, Follower follower, Timeline time) {
        try {
            follower.take(line.text(), line.where());
        } catch (CannotShowException e) {
            time.reject(line.where() + ": " + e.getMessage());
        }
    }

    private void read(InputStream in, boolean strict) {
        try {
            items.put(new End(readLines(in, strict)));
        } catch (InterruptedException runIsOver) {
            // Nobody is left to take the lines.
        }
    }

    private Optional<String> readLines(InputStream in, boolean strict) throws InterruptedException {
        try {
            LineReader lines = new LineReader(in, "standard input", MOST_CHARACTERS);
            for (String line = lines.next(); line != null; line = lines.next()) {
                if (strict && line.indexOf(TextInput.INVALID) >= 0) {
                    throw lines.fail("this is not UTF-8 text; convert it, as with iconv");
                }
                String text = Escapes.dropped(line);
                if (!text.isBlank() || text.contains("\f")) {
                    items.put(new Line(text, lines.where()));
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
