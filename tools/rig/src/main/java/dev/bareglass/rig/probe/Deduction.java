package dev.bareglass.rig.probe;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Works a pinout out by halving. Each question drives half of the pins against the rest, which darkens just the
 * elements that have one electrode in each half. So a pin has a code, a bit for each question, and an element's answers
 * are the XOR of its two pins' codes.
 *
 * <p>A common with two pins spoils the questions that part them: it then sits at half the supply, and the whole glass
 * looks alike.
 */
public final class Deduction {
    /** A bit of a long for each. */
    public static final int MOST_QUESTIONS = 50;

    private static final int MOST_COMMONS = 4;

    private final int pins;
    private final long[] codes;
    private final Map<String, Long> signatures = new TreeMap<>();
    /** The possible commons of static glass, each as one or two pins from 0. */
    private final List<List<Integer>> staticCommons = new ArrayList<>();

    private int asked;
    private long uniform;
    private long useless;

    /** Replays the answers, each of which was given to the question that those before it led to. */
    public Deduction(int pins, List<Answer> answers) {
        this.pins = pins;
        this.codes = new long[pins];
        for (int first = 0; first < pins; first++) {
            for (int second = first; second < pins; second++) {
                staticCommons.add(Stream.of(first, second).distinct().toList());
            }
        }
        answers.forEach(this::take);
    }

    /** The pins, from 0, to drive against the rest: half of each group that no question has yet told apart. */
    public BitSet question() {
        List<Integer> order = new ArrayList<>(IntStream.range(0, pins).boxed().toList());
        Collections.shuffle(order, new Random(new SplittableRandom(asked).nextLong()));
        List<Integer> known = staticCommons.size() == 1 ? staticCommons.get(0) : List.of(0);
        order.sort(Comparator.comparing(pin -> codes[pin] & telling(known)));
        BitSet half = new BitSet();
        Random side = new Random(new SplittableRandom(~asked).nextLong());
        for (int place = 0; place < pins; place += 2) {
            half.set(order.get(Math.min(pins - 1, place + side.nextInt(2))));
        }
        known.forEach(pin -> half.set(pin, half.get(known.get(0))));
        return half;
    }

    private void take(Answer answer) {
        long bit = 1L << asked;
        question().stream().forEach(pin -> codes[pin] |= bit);
        answer.dark().forEach(name -> signatures.merge(name, bit, (old, added) -> old | added));
        uniform |= answer.isUniform() ? bit : 0;
        useless |= answer.everything() ? bit : 0;
        asked++;
        staticCommons.removeIf(common -> (parting(common) & ~uniform) != 0
                || signatures.values().stream()
                        .anyMatch(signature -> pinsOf(signature, common).isEmpty()));
    }

    /** The questions that put a common's two pins on different sides. */
    private long parting(List<Integer> common) {
        return codes[common.get(0)] ^ codes[common.get(common.size() - 1)];
    }

    private long telling(List<Integer> common) {
        return ~(parting(common) | useless);
    }

    private List<Integer> pinsOf(long signature, List<Integer> common) {
        return IntStream.range(0, pins)
                .filter(pin -> !common.contains(pin)
                        && ((codes[pin] ^ codes[common.get(0)] ^ signature) & telling(common)) == 0)
                .boxed()
                .toList();
    }

    private List<List<Integer>> pairsOf(long signature) {
        return IntStream.range(0, pins)
                .boxed()
                .flatMap(first -> pinsOf(signature, List.of(first)).stream()
                        .filter(second -> second > first)
                        .map(second -> List.of(first, second)))
                .toList();
    }

    /** The common's pins, from 1, once the glass is known to be static and they are found. */
    public Optional<List<Integer>> common() {
        return Optional.of(staticCommons)
                .filter(left -> left.size() == 1)
                .map(left -> left.get(0).stream().map(pin -> pin + 1).toList());
    }

    /** Whether no glass at all could have given these answers. */
    public boolean isContradictory() {
        return staticCommons.isEmpty()
                && signatures.values().stream()
                        .anyMatch(signature -> pairsOf(signature).isEmpty());
    }

    public Optional<Pinout> pinout() {
        List<Integer> common = staticCommons.size() == 1 ? staticCommons.get(0) : List.of(0);
        // Until every pin has a code of its own, an element between two like ones may not have been seen yet.
        if (signatures.isEmpty()
                || staticCommons.size() > 1
                || LongStream.of(codes)
                                .map(code -> code & telling(common))
                                .distinct()
                                .count()
                        < pins + 1 - common.size()) {
            return Optional.empty();
        }
        if (staticCommons.isEmpty()) {
            return multiplexed();
        }
        SortedMap<String, Pinout.Place> places = new TreeMap<>();
        signatures.forEach((name, signature) ->
                places.put(name, new Pinout.Place(pinsOf(signature, common).get(0) + 1, 0)));
        return Optional.of(new Pinout(List.of(common().orElseThrow()), withHalfDigits(places)));
    }

    private Optional<Pinout> multiplexed() {
        Map<String, List<Integer>> pairs = new TreeMap<>();
        for (Map.Entry<String, Long> element : signatures.entrySet()) {
            List<List<Integer>> possible = pairsOf(element.getValue());
            if (possible.size() != 1) {
                return Optional.empty();
            }
            pairs.put(element.getKey(), possible.get(0));
        }
        return commons(pairs.values(), List.of()).stream()
                .min(Comparator.comparing(List::size))
                .map(commons -> {
                    SortedMap<String, Pinout.Place> places = new TreeMap<>();
                    pairs.forEach((name, pair) -> {
                        int side = commons.contains(pair.get(0)) ? 0 : 1;
                        places.put(name, new Pinout.Place(pair.get(1 - side) + 1, commons.indexOf(pair.get(side))));
                    });
                    return new Pinout(
                            commons.stream().map(pin -> List.of(pin + 1)).toList(), withHalfDigits(places));
                });
    }

    /** The ways to extend a choice of commons so that every element has exactly one. */
    private static List<List<Integer>> commons(Collection<List<Integer>> pairs, List<Integer> chosen) {
        if (chosen.size() > MOST_COMMONS || pairs.stream().anyMatch(chosen::containsAll)) {
            return List.of();
        }
        return pairs.stream()
                .filter(pair -> Collections.disjoint(pair, chosen))
                .findFirst()
                .map(open -> open.stream()
                        .flatMap(pin ->
                                commons(
                                        pairs,
                                        Stream.concat(chosen.stream(), Stream.of(pin))
                                                .sorted()
                                                .toList())
                                        .stream())
                        .toList())
                .orElse(List.of(chosen));
    }

    /** A B and a C in one place are a half digit. */
    private static SortedMap<String, Pinout.Place> withHalfDigits(SortedMap<String, Pinout.Place> places) {
        for (String name : List.copyOf(places.keySet())) {
            if (name.matches("\\d+B") && places.remove(name.replace('B', 'C'), places.get(name))) {
                places.put(name + "C", places.remove(name));
            }
        }
        return places;
    }
}
