package dev.bareglass.service.page;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.bareglass.boards.InputException;
import dev.bareglass.boards.description.Shape;
import dev.bareglass.boards.description.Stroke;
import dev.bareglass.boards.internal.text.TextInput;
import dev.bareglass.sim.internal.picture.DigitArtwork;
import dev.bareglass.stage.io.Console;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The probe's questions on a page, where a person clicks what is dark. */
public final class ProbePage implements AutoCloseable {
    private static final long POLL_MILLIS = 50;

    /** How long the result waits for the page to fetch it. */
    private static final long LINGER_MILLIS = 2000;

    private final WebServer server;
    private final BlockingQueue<String> replies = new ArrayBlockingQueue<>(1);
    private final CountDownLatch resultFetched = new CountDownLatch(1);

    /** A reply names its turn, so that a double click or a second window cannot answer the next question unseen. */
    private int turn;

    private Map<String, Object> state = Map.of();

    public ProbePage(WebAccess access) {
        try {
            server = new WebServer(new Routes(), access);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot listen: " + TextInput.reason(e) + "; choose another --http", e);
        }
    }

    public String url() {
        return server.url();
    }

    /** Shows a question until it is answered; empty if a signal comes first. */
    public Optional<String> ask(Map<String, Object> question, Console console) {
        show(question);
        try {
            String reply = null;
            while (reply == null && !console.isStopped()) {
                reply = replies.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
            }
            return Optional.ofNullable(reply);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        }
    }

    /** Shows how the probe ended. */
    public void conclude(String result) {
        show(Map.of("result", result));
        try {
            if (resultFetched.await(LINGER_MILLIS, TimeUnit.MILLISECONDS)) {
                // The answer is still on its way.
                Thread.sleep(4 * POLL_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void show(Map<String, Object> keys) {
        Map<String, Object> shown = new LinkedHashMap<>(keys);
        shown.put("turn", ++turn);
        state = shown;
    }

    private synchronized Map<String, Object> state() {
        if (state.containsKey("result")) {
            resultFetched.countDown();
        }
        return state;
    }

    private synchronized Map<String, Object> reply(String body) {
        int answered;
        String text;
        try {
            JsonObject reply = JsonParser.parseString(body).getAsJsonObject();
            answered = reply.get("turn").getAsInt();
            text = reply.get("text").getAsString();
        } catch (RuntimeException e) {
            throw new InputException("the body must be a JSON object, like {\"turn\": 1, \"text\": \"1abg dp2\"}");
        }
        if (answered != turn || !state.containsKey("question") || !replies.offer(text)) {
            throw new InputException("that question has been answered; look at the glass again");
        }
        state = Map.of();
        return state;
    }

    /** The outlines of a digit's parts, for each number of segments. */
    private static Map<String, Object> digits() {
        return Map.of(
                "7", digit("A B C D E F G", false),
                "14", digit("A B C D E F G1 G2 H J K L M N", true),
                "16", digit("A1 A2 B C D1 D2 E F G1 G2 H J K L M N", true));
    }

    private static Map<String, String> digit(String letters, boolean starred) {
        Map<String, String> outlines = new LinkedHashMap<>();
        Stream.of(letters.split(" ", -1))
                .forEach(letter ->
                        outlines.put(letter, Api.path(DigitArtwork.of(Shape.STROKES, Stroke.of(letter), starred))));
        outlines.put("DP", Api.path(DigitArtwork.of(Shape.POINT, Set.of(), starred)));
        outlines.put("COLON", Api.path(DigitArtwork.of(Shape.COLON, Set.of(), starred)));
        return outlines;
    }

    @Override
    public void close() {
        server.close();
    }

    private final class Routes implements Site {
        @Override
        public String page() {
            return "probe";
        }

        @Override
        public Optional<Object> answer(String route, String query, RequestBody body) {
            return switch (route) {
                case "GET /api/digits" -> Optional.of(digits());
                case "GET /api/question" -> Optional.of(state());
                case "POST /api/answer" -> Optional.of(reply(body.text()));
                default -> Optional.empty();
            };
        }

        @Override
        public String routes() {
            return "GET /api/digits and /api/question, and POST /api/answer";
        }
    }
}
