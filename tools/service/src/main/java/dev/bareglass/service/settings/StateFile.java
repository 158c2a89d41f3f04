package dev.bareglass.service.settings;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import dev.bareglass.boards.InputException;
import dev.bareglass.boards.internal.text.TextInput;
import dev.bareglass.firmware.CannotShowException;
import dev.bareglass.service.instrument.Instrument;
import dev.bareglass.service.instrument.Settings;
import dev.bareglass.stage.io.Json;
import dev.bareglass.stage.io.WholeFile;
import dev.bareglass.stage.settings.Value;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Keeps an instrument's settings across restarts. Nothing that befalls the file stops the service. */
public final class StateFile {
    private static final int FORMAT = 1;
    private static final int MOST_BYTES = 1 << 20;
    /** An SD card wears with each write. */
    private static final long LEAST_GAP_NANOS = 10_000_000_000L;

    /** The mark of bad bytes would make the file look damaged, and UTF-8 cannot hold half a surrogate pair. */
    private static final Pattern UNSAFE = Pattern.compile("[\\x{FFFD}\\p{Cs}]");

    private final Path file;
    private final Instrument instrument;
    private final Consumer<String> warn;
    private final LongSupplier time;
    private volatile Settings saved;
    private volatile long dueAt;
    private boolean failing;

    /** Presets the instrument from the file, if there is one. */
    public StateFile(Path file, Instrument instrument, Consumer<String> warn, LongSupplier time) {
        this.time = time;
        this.file = file;
        this.instrument = instrument;
        this.warn = warn;
        this.dueAt = time.getAsLong();
        this.saved = instrument.settings();
        if (Files.isRegularFile(file)) {
            restore();
        }
    }

    private void restore() {
        try (InputStream in = Files.newInputStream(file)) {
            Collection<String> refusals = takeWhatSuits(Json.plain(settingsIn(in.readNBytes(MOST_BYTES + 1))));
            if (refusals.isEmpty()) {
                saved = instrument.settings();
            } else {
                setAside(String.join("; ", refusals) + "; the other settings are kept");
            }
        } catch (IOException e) {
            setAside("it cannot be read: " + TextInput.reason(e) + "; the service starts afresh");
        } catch (InputException e) {
            setAside(e.getMessage() + "; the service starts afresh");
        }
    }

    /** One setting may need another, as long text needs scroll, so they are added for as long as any is taken. */
    private Collection<String> takeWhatSuits(Map<String, Object> all) {
        if (refusal(all).isEmpty()) {
            return List.of();
        }
        Map<String, Object> kept = new LinkedHashMap<>();
        Map<String, String> refusals = new TreeMap<>();
        for (int before = -1; kept.size() > before; ) {
            before = kept.size();
            all.forEach((key, value) -> {
                if (kept.putIfAbsent(key, value) == null) {
                    refusals.remove(key);
                    refusal(kept).ifPresent(cause -> {
                        kept.remove(key);
                        refusals.put(key, TextInput.quoted(key) + " is left out, since " + cause);
                    });
                }
            });
        }
        return refusals.values();
    }

    /** Presets the instrument, or says why not. */
    private Optional<String> refusal(Map<String, Object> settings) {
        try {
            instrument.preset(old -> new Request(instrument, settings).apply(Settings.reset(instrument.spec())));
            return Optional.empty();
        } catch (InputException | CannotShowException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    private static JsonObject settingsIn(byte[] bytes) throws IOException {
        if (bytes.length > MOST_BYTES) {
            throw new InputException("it is over " + MOST_BYTES + " bytes");
        }
        StringWriter text = new StringWriter();
        TextInput.reader(new ByteArrayInputStream(bytes)).transferTo(text);
        if (text.toString().indexOf(TextInput.INVALID) >= 0) {
            throw new InputException("it is not UTF-8 text");
        }
        JsonElement whole;
        try {
            whole = JsonParser.parseString(text.toString());
        } catch (JsonParseException e) {
            Matcher line = Pattern.compile(" at line \\d+").matcher(String.valueOf(e.getMessage()));
            throw new InputException("its JSON is broken" + (line.find() ? line.group() : ""));
        }
        if (!(whole instanceof JsonObject top
                && top.has("format")
                && top.get("settings") instanceof JsonObject settings)) {
            throw new InputException("it is no JSON object with \"format\" and \"settings\"");
        }
        int format = new Value("its format", Json.plain(top.get("format"))).whole();
        if (format != FORMAT) {
            throw new InputException("it has format " + format + ", and this Bareglass reads format " + FORMAT);
        }
        return settings;
    }

    private void setAside(String cause) {
        Path aside = Stream.iterate(1, number -> number + 1)
                .map(number -> file.resolveSibling(file.getFileName() + ".damaged" + (number == 1 ? "" : "." + number)))
                .filter(name -> !Files.exists(name))
                .findFirst()
                .orElseThrow();
        String outcome = "the file was set aside as " + aside;
        try {
            Files.move(file, aside);
        } catch (IOException e) {
            outcome = "the file could not be set aside: " + TextInput.reason(e);
        }
        warn.accept(file + ": " + cause + ", and " + outcome);
    }

    /** Saves each change, on a thread that sleeps between them: a slow disk must delay nothing. */
    public void keepSaving() {
        Thread saver = new Thread(
                () -> {
                    try {
                        while (instrument.awaitChangeFrom(saved)) {
                            TimeUnit.NANOSECONDS.sleep(dueAt - time.getAsLong());
                            saveIfDue();
                        }
                    } catch (InterruptedException e) {
                        Thread.currentThread().interrupt();
                    }
                },
                "bareglass-state");
        saver.setDaemon(true);
        saver.start();
    }

    synchronized void saveIfDue() {
        if (time.getAsLong() - dueAt >= 0) {
            save();
        }
    }

    /** Writes the settings, if they have changed. */
    public synchronized void save() {
        Settings now = instrument.settings();
        if (now.equals(saved)) {
            return;
        }
        dueAt = time.getAsLong() + LEAST_GAP_NANOS;
        Map<String, Object> keys = new LinkedHashMap<>(Map.of("format", FORMAT));
        keys.put("settings", Description.ofChanges(now, instrument.spec()));
        try {
            WholeFile.write(
                    file,
                    UNSAFE.matcher(Json.of(keys))
                                    .replaceAll(found -> String.format(
                                            "\\\\u%04x", (int) found.group().charAt(0)))
                            + "\n");
            saved = now;
            failing = false;
        } catch (InputException | UncheckedIOException e) {
            if (!failing) {
                warn.accept(e.getMessage() + "; until it can, a restart loses the settings");
            }
            failing = true;
        }
    }
}
