package dev.bareglass.stage.io;

import dev.bareglass.boards.InputException;
import dev.bareglass.boards.internal.text.LineReader;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;

/** Questions to the user, which a signal can interrupt. */
public final class Prompt {
    private static final int MOST_CHARACTERS = 4096;

    private final Console console;
    /** An empty list is the end. */
    private final BlockingQueue<List<String>> answers = new ArrayBlockingQueue<>(1);

    private boolean ended;

    public Prompt(Console console) {
        this.console = console;
        Thread reader = new Thread(this::read, "bareglass-input");
        reader.setDaemon(true);
        reader.start();
    }

    /** Empty once the input has ended or a signal has come. */
    public Optional<String> ask(String question) {
        console.print(question);
        try {
            while (!ended && !console.isStopped()) {
                List<String> answer = answers.poll(50, TimeUnit.MILLISECONDS);
                if (answer != null) {
                    ended = answer.isEmpty();
                    return answer.stream().map(String::strip).findFirst();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return Optional.empty();
    }

    private void read() {
        try {
            try {
                LineReader lines = new LineReader(console.in(), "standard input", MOST_CHARACTERS);
                for (String line = lines.next(); line != null; line = lines.next()) {
                    answers.put(List.of(line));
                }
            } catch (IOException | InputException e) {
                console.complain(String.valueOf(e.getMessage()));
            }
            answers.put(List.of());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
