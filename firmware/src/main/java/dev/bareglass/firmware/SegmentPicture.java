package dev.bareglass.firmware;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a {@link SegmentDisplay} shows. Segments go by their names, as they do there. */
public final class SegmentPicture extends TextPicture<SegmentPicture> {
    /** A clear glass. */
    public static final SegmentPicture BLANK = new SegmentPicture(Map.of());

    private static final Aspect<List<String>> SEGMENTS = new Aspect<>("segments", List.of());
    private static final Aspect<List<String>> SYMBOLS = new Aspect<>("symbols", List.of());
    private static final Aspect<List<String>> BLINKING = new Aspect<>("blinkingSegments", List.of());
    private static final Aspect<Map<String, Integer>> LEVELS = new Aspect<>("levels", Map.of());

    private SegmentPicture(Map<Aspect<?>, Object> aspects) {
        super(aspects);
    }

    @Override
    SegmentPicture of(Map<Aspect<?>, Object> aspects) {
        return new SegmentPicture(aspects);
    }

    /** The segments that are shown in place of text. */
    public List<String> segments() {
        return get(SEGMENTS);
    }

    /** With these segments dark, until the display's text is next set. */
    public SegmentPicture withSegments(String... names) {
        return with(SEGMENTS, List.of(names));
    }

    /** The symbols that are dark. */
    public List<String> symbols() {
        return get(SYMBOLS);
    }

    /** With these symbols, or any segments, dark whatever the text. */
    public SegmentPicture withSymbols(String... names) {
        return with(SYMBOLS, List.of(names));
    }

    /** The segments and digits that blink. */
    public List<String> blinkingSegments() {
        return get(BLINKING);
    }

    /** Makes these segments or digits blink while they are dark. */
    public SegmentPicture withBlinkingSegments(String... names) {
        return with(BLINKING, List.of(names));
    }

    /** How many steps of each level are dark. */
    public Map<String, Integer> levels() {
        return get(LEVELS);
    }

    /** With these levels, such as 2 for "battery". */
    public SegmentPicture withLevels(Map<String, Integer> steps) {
        return with(LEVELS, Collections.unmodifiableMap(new LinkedHashMap<>(steps)));
    }
}
