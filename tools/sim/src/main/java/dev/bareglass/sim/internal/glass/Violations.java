package dev.bareglass.sim.internal.glass;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;

/** Faults as they happen: the first of each kind in words, and a count of the rest. */
public final class Violations {
    private static final class Kind {
        final String first;
        long count;

        Kind(String first) {
            this.first = first;
        }
    }

    private final Map<String, Kind> kinds = new LinkedHashMap<>();

    /** {@code what} is a sentence without its full stop. */
    public void report(String kind, long nanos, Supplier<String> what) {
        kinds.computeIfAbsent(
                        kind, key -> new Kind(String.format(Locale.ROOT, "%s (at %.3f ms", what.get(), nanos / 1e6)))
                .count++;
    }

    public List<String> sentences() {
        return kinds.values().stream()
                .map(kind -> kind.first + (kind.count == 1 ? ")." : ", " + kind.count + " times in all)."))
                .toList();
    }

    /** Some names, without flooding the sentence. */
    static String few(List<String> names) {
        int shown = Math.min(names.size(), 4);
        return String.join(", ", names.subList(0, shown))
                + (shown < names.size() ? " and " + (names.size() - shown) + " more" : "");
    }
}
