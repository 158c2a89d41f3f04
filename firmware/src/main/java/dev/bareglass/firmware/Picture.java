package dev.bareglass.firmware;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * All that is on a glass, as one immutable value: its text, how that looks, and what moves. Take a display's present
 * picture, or a blank one; make another of it; and show that whole.
 *
 * <pre>{@code
 * lcd.show(lcd.picture().withText("Boiler", "Tank").withBars(Map.of(1, 80.0)));
 * }</pre>
 *
 * A picture knows no board. The display checks it, and refuses one that its glass cannot show.
 *
 * @param <P> the kind of picture
 */
public abstract sealed class Picture<P extends Picture<P>> permits TextPicture, PlotPicture, DialPicture {
    private static final Aspect<List<String>> TEXT = new Aspect<>("text", List.of());
    private static final Aspect<Optional<TimeOfDay>> CLOCK = new Aspect<>("clock", Optional.empty());
    private static final Aspect<Optional<PatternRun>> PATTERN = new Aspect<>("pattern", Optional.empty());

    /** One thing that a picture holds, and its value in a blank one. */
    static final class Aspect<T> {
        private final String name;
        private final T blank;

        Aspect(String name, T blank) {
            this.name = name;
            this.blank = blank;
        }

        @Override
        public String toString() {
            return name;
        }
    }

    /** Only those that are not blank. */
    private final Map<Aspect<?>, Object> aspects;

    Picture(Map<Aspect<?>, Object> aspects) {
        this.aspects = aspects;
    }

    abstract P of(Map<Aspect<?>, Object> newAspects);

    @SuppressWarnings("unchecked") // Only with() puts a value under an aspect.
    final <T> T get(Aspect<T> aspect) {
        return (T) aspects.getOrDefault(aspect, aspect.blank);
    }

    final <T> P with(Aspect<T> aspect, T value) {
        Map<Aspect<?>, Object> changed = new LinkedHashMap<>(aspects);
        changed.put(aspect, value);
        changed.remove(aspect, aspect.blank);
        return of(changed);
    }

    /** A text for each row, or for each field of segment glass. */
    public List<String> text() {
        return get(TEXT);
    }

    /** With this text, laid out as by {@link Display#show(String...)}. */
    public P withText(String... rows) {
        return with(TEXT, List.of(rows));
    }

    /** The clock, which the display keeps going by itself. */
    public Optional<TimeOfDay> clock() {
        return get(CLOCK);
    }

    /** With a clock, or with none for null. */
    public P withClock(@Nullable TimeOfDay clock) {
        return with(CLOCK, Optional.ofNullable(clock));
    }

    /** The test pattern, which hides all else. */
    public Optional<PatternRun> pattern() {
        return get(PATTERN);
    }

    /** With a test pattern, or with none for null. */
    public P withPattern(@Nullable PatternRun pattern) {
        return with(PATTERN, Optional.ofNullable(pattern));
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Picture<?> picture && getClass().isInstance(picture) && aspects.equals(picture.aspects);
    }

    @Override
    public final int hashCode() {
        return aspects.hashCode();
    }

    @Override
    public final String toString() {
        return getClass().getSimpleName() + aspects;
    }
}
