package dev.bareglass.sim.internal.glass;

import dev.bareglass.boards.description.Element;
import dev.bareglass.boards.description.GlassSpec;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Remembers the electrodes' latest voltages, so that any element's waveform can be drawn. */
public final class Scope {
    private static final int DEPTH = 600;

    /** A voltage that holds from this time until the next point's. */
    public record Point(long nanos, double volts) {}

    private final List<Element> elements;
    private final long[] times = new long[DEPTH];
    private final double[][] levels;
    private long count;

    Scope(GlassSpec glass) {
        this.elements = glass.elements();
        this.levels = new double[DEPTH][glass.electrodes().size()];
    }

    void record(long nanos, double[] volts) {
        int at = (int) (count++ % DEPTH);
        times[at] = nanos;
        System.arraycopy(volts, 0, levels[at], 0, volts.length);
    }

    /** Time counts from the first point; the last is now. */
    List<Point> trace(int index, long now, long spanNanos) {
        Element element = elements.get(index);
        Deque<Point> points = new ArrayDeque<>();
        for (long past = count - 1;
                past >= Math.max(0, count - DEPTH)
                        && (points.isEmpty() || points.getFirst().nanos() > now - spanNanos);
                past--) {
            double[] volts = levels[(int) (past % DEPTH)];
            points.addFirst(new Point(
                    Math.max(now - spanNanos, times[(int) (past % DEPTH)]),
                    volts[element.segment()] - volts[element.common()]));
        }
        points.addLast(new Point(now, points.isEmpty() ? 0 : points.getLast().volts()));
        long first = points.getFirst().nanos();
        return points.stream()
                .map(point -> new Point(point.nanos() - first, point.volts()))
                .toList();
    }
}
