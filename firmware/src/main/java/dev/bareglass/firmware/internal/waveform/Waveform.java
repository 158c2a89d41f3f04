package dev.bareglass.firmware.internal.waveform;

import dev.bareglass.firmware.internal.scheme.Levels;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** An immutable cycle of steps. One that would leave DC on the glass cannot be made. */
public final class Waveform {
    /** The player's accounts are allocated once, at this size. */
    public static final int MOST_STEPS = 2048;

    private final Step[] steps;
    private final int[] opposites;
    private final long nanos;

    /** Throws {@link IllegalArgumentException} unless the steps are balanced and long enough for their wiring. */
    public Waveform(List<Step> steps, List<String> electrodeNames) {
        if (steps.isEmpty() || steps.size() > MOST_STEPS) {
            throw new IllegalArgumentException("a waveform has 1 to " + MOST_STEPS + " steps, not " + steps.size());
        }
        this.steps = steps.toArray(Step[]::new);
        this.nanos = steps.stream().mapToLong(Step::nanos).sum();
        requireLongEnough();
        requireNoDc(electrodeNames);
        this.opposites = pairOpposites();
    }

    public int size() {
        return steps.length;
    }

    public Step step(int index) {
        return steps[index];
    }

    /** The steps of a player that is never late: all but the reserves. */
    public List<Step> played() {
        return Stream.of(steps).filter(step -> !step.isReserve()).toList();
    }

    /** The step with the opposite voltages. A step with no voltage on the glass is its own opposite. */
    public int opposite(int index) {
        return opposites[index];
    }

    public boolean isPairedLike(Waveform other) {
        return Arrays.equals(opposites, other.opposites);
    }

    public long nanos() {
        return nanos;
    }

    private void requireLongEnough() {
        for (Step step : steps) {
            if (!step.isReserve() && step.nanos() < step.minimumNanos()) {
                throw new StepTooShortException(step.nanos(), step.minimumNanos());
            }
        }
    }

    /** An element's DC is the difference of its electrodes' means, so all the means must be equal. */
    private void requireNoDc(List<String> names) {
        long[] sums = new long[names.size()];
        for (Step step : steps) {
            step.levels().addTo(sums, step.nanos());
        }
        for (int electrode = 1; electrode < sums.length; electrode++) {
            long charge = sums[electrode] - sums[0];
            if (charge != 0) {
                throw new IllegalArgumentException(String.format(
                        Locale.ROOT,
                        "the waveform is refused: it would leave DC of %.3g %% of the supply between %s and %s",
                        100.0 * charge / Levels.HIGH / nanos,
                        names.get(electrode),
                        names.get(0)));
            }
        }
    }

    private int[] pairOpposites() {

        int[] pairs = new int[steps.length];
        Map<Levels, Deque<Integer>> waiting = new HashMap<>();
        for (int index = 0; index < steps.length; index++) {
            Step step = steps[index];
            Deque<Integer> partners = waiting.get(step.levels());
            pairs[index] = index;
            if (step.levels().isFlat()) {
                continue;
            }
            if (partners != null && !partners.isEmpty()) {
                pairs[index] = partners.remove();
                pairs[pairs[index]] = index;
            } else {
                waiting.computeIfAbsent(step.levels().inverse(), levels -> new ArrayDeque<>())
                        .add(index);
            }
        }
        for (int index = 0; index < steps.length; index++) {
            if (pairs[index] == index && !steps[index].levels().isFlat()) {
                throw new IllegalArgumentException(
                        "the waveform is refused: step " + index + " has no opposite that could repay a stall");
            }
        }
        return pairs;
    }
}
