package dev.bareglass.rig.probe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bareglass.boards.Board;
import dev.bareglass.boards.InputException;
import dev.bareglass.boards.description.GlassSpec;
import dev.bareglass.boards.internal.CheckedBoard;
import dev.bareglass.boards.internal.toml.Catalogue;
import dev.bareglass.rig.probe.deduce.Deduction;
import dev.bareglass.rig.probe.deduce.Trial;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The deduction, against a user who sees each element's voltage and now and then reports it wrong. */
class ForgivenessTest {
    /** More can be asked for, after a change to the deduction. */
    private static final int RUNS = Integer.getInteger("probe.runs", 8);

    static List<String> parts() {
        return Catalogue.GLASS.names();
    }

    @ParameterizedTest
    @MethodSource("parts")
    void anySingleSlipEndsInTheRightPinout(String part) {
        GlassSpec glass = CheckedBoard.specOf(Board.load("mux-595", Map.of("glass.part", part, "drive.scheme", "")))
                .glass();

        for (int seed = 0; seed < RUNS; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            User user = new User(Pinout.scrambled(glass, glass.pinCount(), seed), glass.pinCount(), random);
            int questions = user.probe(Set.of());

            assertThat(questions).as("questions for seed %d", seed).isLessThanOrEqualTo(30);
            user.probe(Set.of(random.nextInt(questions)));
        }
    }

    @Test
    void severalSlipsAreMendedToo() {
        GlassSpec glass = CheckedBoard.specOf(Board.load("mux-595")).glass();
        for (int seed = 0; seed < RUNS; seed++) {
            new User(Pinout.scrambled(glass, 12, seed), 12, new Random(seed)).probe(Set.of(1, 4, 5));
        }
    }

    /** Up to eight commons, with gaps, spare pins, and perhaps a line that has two pins. */
    @Test
    void randomGlassIsFoundDespiteASlip() {

        for (int seed = 0; seed < 5 * RUNS; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            int commons = 1 + random.nextInt(8);
            int lines = 2 + random.nextInt(20);
            int pins = commons + lines + 1 + random.nextInt(3);
            List<Integer> dealt =
                    new ArrayList<>(IntStream.rangeClosed(1, pins).boxed().toList());
            Collections.shuffle(dealt, random);
            int doubled = random.nextInt(2 * (commons + lines));
            List<List<Integer>> leads = IntStream.range(0, commons + lines)
                    .mapToObj(lead ->
                            lead == doubled ? List.of(dealt.get(lead), dealt.get(pins - 1)) : List.of(dealt.get(lead)))
                    .toList();
            SortedMap<String, Pinout.Crossing> elements = new TreeMap<>();
            for (int crossing = 0; crossing < commons * lines; crossing++) {
                if (crossing < 2 || random.nextInt(5) > 0) {
                    elements.put(
                            "X" + crossing,
                            new Pinout.Crossing(leads.get(commons + crossing / commons), crossing % commons));
                }
            }
            new User(new Pinout(leads.subList(0, commons), elements), pins, random).probe(Set.of(random.nextInt(12)));
        }
    }

    @ParameterizedTest
    @CsvSource({"LCD-S401C39TR, 1A, 3B", "LCD-S401M16KR, 1A, 3B"})
    void aBridgeBetweenTwoLinesIsReported(String part, String one, String other) {
        GlassSpec glass = CheckedBoard.specOf(Board.load("mux-595", Map.of("glass.part", part, "drive.scheme", "")))
                .glass();
        for (int seed = 0; seed < RUNS; seed++) {
            Pinout sound = Pinout.scrambled(glass, glass.pinCount(), seed);
            List<Integer> bridged = Stream.of(one, other)
                    .map(name -> sound.elements().get(name).pins().get(0))
                    .sorted()
                    .toList();
            sound.elements()
                    .replaceAll((name, at) ->
                            bridged.containsAll(at.pins()) ? new Pinout.Crossing(bridged, at.common()) : at);
            User user = new User(sound, glass.pinCount(), new Random(new SplittableRandom(seed).nextLong()));
            assertThatThrownBy(() -> user.probe(Set.of()))
                    .isInstanceOf(InputException.class)
                    .hasMessageStartingWith("pins " + bridged.get(0) + " and " + bridged.get(1) + " act as one");
        }
    }

    private static final class User {
        private final Pinout hidden;
        private final int pins;
        private final Random random;

        /** Half the supply darkens 3 V glass, and not 5 V glass. */
        private final double threshold;

        User(Pinout hidden, int pins, Random random) {
            this.hidden = hidden;
            this.pins = pins;
            this.random = random;
            this.threshold = random.nextBoolean() ? 0.4 : 0.6;
        }

        /** Returns the number of questions. */
        int probe(Set<Integer> slips) {
            List<Trial> trials = new ArrayList<>();

            while (true) {
                Deduction known = new Deduction(pins, trials);
                Optional<Deduction.Next> next = known.next();
                if (next.isEmpty()) {
                    assertThat(wires(Verdict.of(known.commons(), known.elements())
                                    .pinout()))
                            .isEqualTo(wires(hidden));
                    return trials.size();
                }
                assertThat(trials).hasSizeLessThan(Deduction.MOST_TRIALS);
                List<String> dark = seen(next.get().pins());
                Answer answer = Answer.parse(slips.contains(trials.size()) ? slip(dark) : words(dark));
                trials.add(new Trial(
                        next.get().pins(),
                        answer.dark(),
                        answer.everything(),
                        next.get().repeats().isPresent()));
            }
        }

        private List<String> seen(BitSet side) {
            ToDoubleFunction<List<Integer>> level = on -> on.stream()
                    .mapToInt(pin -> side.get(pin - 1) ? 1 : 0)
                    .average()
                    .orElseThrow();
            List<String> dark = new ArrayList<>();
            hidden.elements().forEach((name, at) -> {
                if (Math.abs(level.applyAsDouble(at.pins())
                                - level.applyAsDouble(hidden.commons().get(at.common())))
                        > threshold) {
                    dark.add(name);
                }
            });
            return dark;
        }

        /** One name left out, added, mistaken or made up; or a whole answer wrong. */
        private String slip(List<String> dark) {
            List<String> all = List.copyOf(hidden.elements().keySet());
            int kind = random.nextInt(7);
            if (kind < 3 && !dark.isEmpty()) {
                dark.remove(random.nextInt(dark.size()));
            }
            if (kind == 1 || kind == 3) {
                dark.add(all.get(random.nextInt(all.size())));
            }
            return switch (kind) {
                case 2 -> words(dark).replace("none", "") + " 19A";
                case 4 -> "none";
                case 5 -> "all";
                case 6 ->
                    words(all.stream().filter(name -> random.nextBoolean()).toList());
                default -> words(dark);
            };
        }

        private static String words(List<String> names) {
            return names.isEmpty()
                    ? "none"
                    : names.stream().map(name -> name.replace(' ', '_')).collect(Collectors.joining(" "));
        }

        /** Each element's two electrodes, whichever is called the common. */
        private static Map<String, Set<Set<Integer>>> wires(Pinout pinout) {
            Map<String, Set<Set<Integer>>> wires = new TreeMap<>();
            pinout.elements()
                    .forEach((name, at) -> wires.put(
                            name,
                            Set.of(
                                    Set.copyOf(at.pins()),
                                    Set.copyOf(pinout.commons().get(at.common())))));
            return wires;
        }
    }
}
