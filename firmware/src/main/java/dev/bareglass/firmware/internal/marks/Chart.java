package dev.bareglass.firmware.internal.marks;

import dev.bareglass.firmware.CannotShowException;
import dev.bareglass.firmware.PlotDisplay;
import dev.bareglass.firmware.internal.display.Scene;
import java.util.BitSet;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a plotter was asked to show. Dots are numbered line by line from the top left.
 *
 * @param series each no longer than the columns
 * @param picture shown in place of them, if there is one
 */
record Chart(int rows, int columns, List<List<Double>> series, Style style, Optional<BitSet> picture)
        implements Scene<BitSet> {
    private static final int MOST_SERIES = 4;

    /** A limit that is NaN follows the data. */
    record Style(double min, double max, boolean axis, PlotDisplay.Overlay overlay) {}

    Chart {
        int graphs = series.size() + (style.axis() ? 1 : 0);
        if (series.size() > MOST_SERIES) {
            throw new CannotShowException("a plot takes " + MOST_SERIES + " series at most, not " + series.size());
        }
        if (style.overlay() == PlotDisplay.Overlay.SHARE && graphs > 2) {
            throw new CannotShowException("only two graphs can share a cycle, and with any axis there are " + graphs
                    + "; let them alternate");
        }
        if (series.stream().flatMap(List::stream).anyMatch(sample -> sample.isInfinite())) {
            throw new CannotShowException("a plot cannot show infinity; use NaN for a gap");
        }
    }

    Chart withSeries(List<List<Double>> newSeries) {
        return new Chart(rows, columns, newSeries, style, Optional.empty());
    }

    Chart withStyle(Style newStyle) {
        return new Chart(rows, columns, series, newStyle, picture);
    }

    Chart withPicture(BitSet dark) {
        return new Chart(rows, columns, List.of(), style, Optional.of(dark));
    }

    @Override
    public BitSet at(long nanos) {
        return picture.orElseGet(() -> draw(nanos));
    }

    @Override
    public long nextChange(long nanos) {
        return style.overlay() == PlotDisplay.Overlay.ALTERNATE && graphs().size() > 1 ? Scene.nextBlink(nanos) : STILL;
    }

    private List<List<Double>> graphs() {
        return Stream.concat(
                        series.stream(),
                        Stream.of(Collections.nCopies(columns, 0.0)).filter(zero -> style.axis()))
                .toList();
    }

    private BitSet draw(long nanos) {
        DoubleSummaryStatistics data = series.stream()
                .flatMap(List::stream)
                .filter(sample -> !sample.isNaN())
                .mapToDouble(Double::doubleValue)
                .summaryStatistics();
        double min = Double.isNaN(style.min()) ? data.getMin() : style.min();
        double max = Double.isNaN(style.max()) ? data.getMax() : style.max();
        List<List<Double>> graphs = graphs();
        BitSet dark = new BitSet();
        dark.set(0, rows * columns);
        for (int index = 0; index < graphs.size(); index++) {
            List<Double> graph = graphs.get(index);
            for (int column = 0; column < graph.size(); column++) {
                if (!graph.get(column).isNaN() && isTurnOf(index, graphs.size(), column, nanos)) {
                    dark.clear((rows - 1 - row(graph.get(column), min, max)) * columns + column);
                }
            }
        }
        return dark;
    }

    private boolean isTurnOf(int graph, int graphs, int column, long nanos) {
        return switch (style.overlay()) {
            case COLUMNS -> column % graphs == graph;
            case ALTERNATE -> (nanos + HALF_BLINK_NANOS / 2) / HALF_BLINK_NANOS % graphs == graph;
            case SHARE -> true;
        };
    }

    private int row(double value, double min, double max) {
        if (min < max) {
            // In halves, so that the widest range does not overflow.
            double fraction = (value / 2 - min / 2) / (max / 2 - min / 2);
            return (int) Math.round(Math.max(0, Math.min(1, fraction)) * (rows - 1));
        }
        // The data are all alike, or all beyond the one limit that was given.
        if (!Double.isNaN(style.min()) || (Double.isNaN(style.max()) && value < min)) {
            return 0;
        }
        return !Double.isNaN(style.max()) || value > max ? rows - 1 : rows / 2;
    }
}
