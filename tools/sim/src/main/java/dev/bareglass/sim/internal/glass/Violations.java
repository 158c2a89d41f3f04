package dev.bareglass.sim.internal.glass;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Faults as they happen: the first of each kind in words, and a count of the rest. In a capture, a time that is within
 * one sample of its limit proves nothing either way, and is kept apart.
 */
public final class Violations {
    /** How long after its last sign a fault still counts as present. */
    private static final long LINGER_NANOS = 1_000_000_000;

    private static final class Kind {
        final String first;
        long count;
        long lastAt;

        Kind(String first) {
            this.first = first;
        }

        boolean isOver(long nanos) {
            return nanos - lastAt > LINGER_NANOS;
        }

        String sentence() {
            return first + (count == 1 ? ")." : ", " + count + " times in all).");
        }
    }

    private record CloseCall(long nanos, long shortBy, String what) {}

    private final Map<String, Kind> kinds = new LinkedHashMap<>();
    private final Map<String, CloseCall> worstByLimit = new LinkedHashMap<>();
    private final Set<String> missed = new LinkedHashSet<>();
    private final Set<String> others = new LinkedHashSet<>();
    private final Set<String> limits = new HashSet<>();
    private Resolution resolution = Resolution.EXACT;
    private boolean adrift;
    private boolean sampled;
    private boolean mayHaveGaps;
    private long blurNanos;

    /**
     * The next edges come from the Pi's own pads, and are within half this time of their stamps. Unlike a capture, such
     * samples say where they may have lost a pulse, so nothing has to be guessed.
     */
    public void sampledWithin(long spanNanos) {
        sampled = true;
        expectGaps();
        blurNanos = (spanNanos + 1) / 2;
        if (spanNanos > resolution.nanos()) {
            resolution = new Resolution(spanNanos, true);
        }
    }

    /** From now on, the glass keeps account of the time in which it goes unseen. */
    public void expectGaps() {
        mayHaveGaps = true;
    }

    boolean mayHaveGaps() {
        return mayHaveGaps;
    }

    long blurNanos() {
        return blurNanos;
    }

    /** It may get finer as more of a capture is seen, which can settle an earlier close call. */
    public void resolveTo(Resolution finer) {
        resolution = finer;
        Map<String, CloseCall> open = new LinkedHashMap<>(worstByLimit);
        worstByLimit.clear();
        open.forEach((limit, call) -> {
            if (mayBeShort(call.shortBy())) {
                reportShort(limit, call.nanos(), call.shortBy(), call::what);
            }
        });
    }

    /** Whether a time that measures this much under its limit, or over it if negative, may really be under it. */
    public boolean mayBeShort(long byNanos) {
        return byNanos > -resolution.nanos();
    }

    /** For a time that {@link #mayBeShort}. {@code limit} is its name, like "E pulse". */
    public void reportShort(String limit, long nanos, long byNanos, Supplier<String> what) {
        limits.add(limit);
        CloseCall worst = worstByLimit.get(limit);
        if (byNanos > resolution.nanos()) {
            report(limit, nanos, what);
        } else if (worst == null || byNanos > worst.shortBy()) {
            worstByLimit.put(limit, new CloseCall(nanos, byNanos, what.get()));
        }
    }

    /**
     * Whether a fault stands that would vanish if edges had been this much earlier or later. Only a stated sample rate
     * can excuse it: an exact trace may have round time stamps too.
     */
    boolean proves(String limit, long byNanos) {
        boolean proven = sampled || !resolution.stated() || byNanos > resolution.nanos();
        if (!proven) {
            worstByLimit.put(limit, new CloseCall(0, 0, limit));
        }
        return proven;
    }

    /** Something that happened before a capture began, and that a check would have needed. */
    public void missed(String what) {
        if (!mayHaveGaps) {
            missed.add(what);
        }
    }

    /** {@code what} goes on from "Could not be judged". */
    public void cannotTell(String what) {
        others.add(what);
    }

    /** Whether a pulse of this length could fall between two samples of a capture that states its rate. */
    public boolean couldLose(long pulseNanos) {
        return !sampled && resolution.stated() && resolution.nanos() > pulseNanos;
    }

    /** What the chips hold is unknown from here on, so only the times of the edges that were seen prove anything. */
    public void lostPulses(String clock) {
        lostTrack("with pulses of " + clock + " lost between samples: the picture and DC, so sample faster");
    }

    /** The same, for any cause. {@code what} is as for {@link #cannotTell}. */
    public void lostTrack(String what) {
        adrift = true;
        cannotTell(what);
    }

    /** One sentence on all that a capture could not settle. {@code more} are as for {@link #cannotTell}. */
    public Optional<String> notJudged(List<String> more) {
        List<String> open = worstByLimit.keySet().stream()
                .filter(limit -> !kinds.containsKey(limit))
                .toList();
        StringJoiner parts = new StringJoiner("; ", "Could not be judged ", ".").setEmptyValue("");
        if (!open.isEmpty()) {
            parts.add(resolution.describe() + ": " + String.join(", ", open));
        }
        if (!missed.isEmpty()) {
            parts.add("from where the capture begins: " + String.join(", ", missed));
        }
        others.forEach(parts::add);
        more.forEach(parts::add);
        return Optional.of(parts.toString()).filter(sentence -> !sentence.isEmpty());
    }

    /** {@code what} is a sentence without its full stop. */
    public void report(String kind, long nanos, Supplier<String> what) {
        kinds.computeIfAbsent(
                        kind, key -> new Kind(String.format(Locale.ROOT, "%s (at %.3f ms", what.get(), nanos / 1e6)))
                .count++;
        goesOn(kind, nanos);
    }

    /** A fault that was reported when it began has not ended. */
    void goesOn(String kind, long nanos) {
        Kind known = kinds.get(kind);
        if (known != null) {
            known.lastAt = nanos;
        }
    }

    /** The sentences of the faults that are over. */
    public List<String> earlier(long nanos) {
        return kinds.values().stream()
                .filter(kind -> kind.isOver(nanos))
                .map(Kind::sentence)
                .toList();
    }

    public void forgetEarlier(long nanos) {
        kinds.values().removeIf(kind -> kind.isOver(nanos));
    }

    /** {@code standing} are the faults of the glass as it is now. */
    public List<String> sentences(List<String> standing) {
        Stream<String> events = kinds.entrySet().stream()
                .filter(kind -> !adrift || limits.contains(kind.getKey()))
                .map(Map.Entry::getValue)
                .map(Kind::sentence);
        return Stream.concat(adrift ? Stream.empty() : standing.stream(), events)
                .toList();
    }

    /** Some names, without flooding the sentence. */
    static String few(List<String> names) {
        int shown = Math.min(names.size(), 4);
        return String.join(", ", names.subList(0, shown))
                + (shown < names.size() ? " and " + (names.size() - shown) + " more" : "");
    }
}
