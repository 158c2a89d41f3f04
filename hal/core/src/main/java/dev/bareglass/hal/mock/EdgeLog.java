package dev.bareglass.hal.mock;

import java.util.ArrayList;
import java.util.List;

/** Keeps every edge in memory, for tests that look at the pins themselves. */
public final class EdgeLog implements PinListener {
    /** The state of one pin. */
    public enum Level {
        LOW,
        HIGH,
        RELEASED
    }

    /** A pin, by BCM number, taking a new level. */
    public record Edge(long nanos, int gpio, Level level) {}

    private final List<Edge> edges = new ArrayList<>();
    private int lastDriven;
    private int lastHigh;

    /** An empty log, with every pin released. */
    public EdgeLog() {}

    @Override
    public synchronized void pinsChanged(long nanos, int driven, int high) {
        for (int rest = (driven ^ lastDriven) | (high ^ lastHigh); rest != 0; rest &= rest - 1) {
            int bit = Integer.lowestOneBit(rest);
            Level level = (driven & bit) == 0 ? Level.RELEASED : (high & bit) == 0 ? Level.LOW : Level.HIGH;
            edges.add(new Edge(nanos, Integer.numberOfTrailingZeros(bit), level));
        }
        lastDriven = driven;
        lastHigh = high;
    }

    /** The edges so far, oldest first. */
    public synchronized List<Edge> edges() {
        return List.copyOf(edges);
    }

    /** One pin's edges so far, oldest first. */
    public List<Edge> edges(int gpio) {
        return edges().stream().filter(edge -> edge.gpio() == gpio).toList();
    }
}
