package dev.bareglass.cli.run;

import dev.bareglass.boards.InputException;
import dev.bareglass.boards.internal.text.LineReader;
import dev.bareglass.boards.internal.text.TextInput;
import dev.bareglass.firmware.CannotShowException;
import dev.bareglass.firmware.internal.characters.Escapes;
import dev.bareglass.stage.io.Console;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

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

    private final Follower follower;
    private final Consumer<String> reject;

    private LineFeed(Follower follower, Consumer<String> reject) {
        this.follower = follower;
        this.reject = reject;
    }

    /**
     * Hands over each line that is not blank, without its terminal escapes. If one cannot be shown, the glass keeps its
     * last picture.
     *
     * @param virtualTimeEach how long each line is on the glass where there is no real time to go by
     */
    public static void follow(InputStream in, Timeline time, Duration virtualTimeEach, Follower follower) {
        boolean paced = time.isVirtual() && !virtualTimeEach.isZero();
        boolean ended = new LineFeed(follower, time::reject)
                .follow(in, () -> !paced || time.passExtra(virtualTimeEach), () -> time.pass(Duration.ZERO));
        if (ended) {
            time.passRestAfterInput();
        }
    }

    /** The same with no glass here, until the input ends or a signal comes. */
    public static void follow(Console console, Consumer<String> reject, Follower follower) {
        BooleanSupplier goesOn = () -> !console.isStopped();
        new LineFeed(follower, reject).follow(console.in(), goesOn, goesOn);
    }

    /** Returns whether the input ended, before the run did. */
    private boolean follow(InputStream in, BooleanSupplier afterLine, BooleanSupplier afterBatch) {
        Thread reader = new Thread(() -> read(in, follower.needsUnicode()), "bareglass-input");
        reader.setDaemon(true);
        reader.start();
        try {
            Optional<End> end = deliver(afterLine, afterBatch);
            end.flatMap(End::problem).ifPresent(reject);
            follower.end();
            return end.isPresent();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        } finally {
            reader.interrupt();
        }
    }

    private Optional<End> deliver(BooleanSupplier afterLine, BooleanSupplier afterBatch) throws InterruptedException {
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
                offer((Line) item);
                if (!afterLine.getAsBoolean()) {
                    return Optional.empty();
                }
            }
            if (!batch.isEmpty()) {
                follower.caughtUp();
            }
        } while (afterBatch.getAsBoolean());
        return Optional.empty();
    }

    private void offer(Line line) {
        try {
            follower.take(line.text(), line.where());
        } catch (CannotShowException e) {
            reject.accept(line.where() + ": " + e.getMessage());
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
