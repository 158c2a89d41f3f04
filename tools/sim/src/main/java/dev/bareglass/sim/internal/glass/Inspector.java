package dev.bareglass.sim.internal.glass;

import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.boards.description.GlassSpec;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Knows what harms or spoils glass, and says so. */
public final class Inspector {
    public static final double MOST_DC_VOLTS = 0.05;
    /** Longer than any change of picture, in which an element may pass through any RMS. */
    private static final long GHOST_NANOS = 200_000_000;
    /** One edge could be a line that is claimed a moment before its neighbour. */
    private static final int RISES_WHILE_FLOATING = 2;

    private final GlassSpec glass;
    private final Violations violations;

    /** The DC that it makes if each cycle has one edge for each common that is a nanosecond late. */
    private final double dcPerNanoOfSkew;

    private final long[] ghostNanos;
    private final int[] ghostWindows;
    private final int[] risesWhileFloating;
    private boolean ghosting;

    Inspector(BoardSpec board, Violations violations) {
        this.glass = board.glass();
        this.dcPerNanoOfSkew = 2 * board.drive().volts() * board.drive().hz() * glass.commons() / 1e9;
        this.violations = violations;
        this.ghostNanos = new long[glass.elements().size()];
        this.ghostWindows = new int[glass.elements().size()];
        this.risesWhileFloating = new int[glass.electrodes().size()];
    }

    void checkFloating(long nanos, boolean[] floating, boolean anotherRose) {
        for (int electrode = 0; electrode < floating.length; electrode++) {
            if (!floating[electrode]) {
                risesWhileFloating[electrode] = 0;
            } else if (anotherRose && ++risesWhileFloating[electrode] == RISES_WHILE_FLOATING) {
                String name = glass.electrodes().get(electrode).name();
                violations.report("floating", nanos, () -> "Line " + name + " is floating while the glass is driven");
            } else if (risesWhileFloating[electrode] > RISES_WHILE_FLOATING) {
                violations.goesOn("floating", nanos);
            }
        }
    }

    void checkGhosting(long nanos, Look look, long windowNanos) {
        List<Integer> ghosts = new ArrayList<>();
        for (int element = 0; element < ghostNanos.length; element++) {
            boolean ghost = look.isGhost(element);
            ghostNanos[element] = ghost ? ghostNanos[element] + windowNanos : 0;
            ghostWindows[element] = ghost ? Math.min(2, ghostWindows[element] + 1) : 0;
            if (ghostNanos[element] >= GHOST_NANOS && ghostWindows[element] > 1) {
                ghosts.add(element);
            }
        }
        if (!ghosts.isEmpty() && !ghosting) {
            violations.report(
                    "ghosting",
                    nanos,
                    () -> String.format(
                            Locale.ROOT,
                            "Ghosting on %s: %.2f V RMS, where clear elements must stay under %.2f V",
                            names(ghosts),
                            ghosts.stream().mapToDouble(look::rmsVolts).max().orElseThrow(),
                            glass.optics().v10()));
        }
        ghosting = !ghosts.isEmpty();
        if (ghosting) {
            violations.goesOn("ghosting", nanos);
        }
    }

    /** A long clean run must not hide a bad minute. */
    void checkMinute(long nanos, double[] meanVolts) {
        dc(meanVolts).ifPresent(what -> violations.report("minute", nanos, () -> what + ", in one minute of the run"));
    }

    Optional<String> dc(double[] meanVolts) {
        return over(meanVolts)
                .filter(over -> violations.proves(
                        "DC", Math.round((Math.abs(meanVolts[over.get(0)]) - MOST_DC_VOLTS) / dcPerNanoOfSkew)))
                .map(over -> String.format(
                        Locale.ROOT,
                        "DC of up to %.0f mV on %s, where the limit is %.0f mV",
                        1000 * Math.abs(meanVolts[over.get(0)]),
                        names(over),
                        1000 * MOST_DC_VOLTS));
    }

    Optional<String> notParked(double[] volts) {
        return over(volts)
                .map(over -> String.format(
                        Locale.ROOT,
                        "The glass is not parked: up to %.2f V is left on %s",
                        Math.abs(volts[over.get(0)]),
                        names(over)));
    }

    /** The elements past the DC limit, worst first. */
    private static Optional<List<Integer>> over(double[] volts) {
        return Optional.of(IntStream.range(0, volts.length)
                        .filter(element -> Math.abs(volts[element]) > MOST_DC_VOLTS)
                        .boxed()
                        .sorted(Comparator.comparingDouble(element -> -Math.abs(volts[element])))
                        .toList())
                .filter(over -> !over.isEmpty());
    }

    private String names(List<Integer> elements) {
        return Violations.few(elements.stream()
                .map(element -> glass.elements().get(element).name())
                .toList());
    }
}
