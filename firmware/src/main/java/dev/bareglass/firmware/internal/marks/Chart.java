package dev.bareglass.firmware.internal.marks;

import dev.bareglass.firmware.CannotShowException;
import dev.bareglass.firmware.PlotPicture;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A plot on a grid of dots, which are numbered line by line from the top left. */
public record Chart(PlotPicture plot, int rows, int columns) {
    private static final int MOST_SERIES = 4;

    public Chart {
        if (plot.min() >= plot.max() || Double.isInfinite(plot.min()) || Double.isInfinite(plot.max())) {
            throw new CannotShowException("the range from " + plot.min() + " to " + plot.max()
                    + " is empty or endless; make the maximum larger than the minimum");
        }
        if (plot.series().size() > MOST_SERIES) {
            throw new CannotShowException("a plot takes " + MOST_SERIES + " series at most, not "
                    + plot.series().size());
        }
        if (plot.series().stream().flatMap(List::stream).anyMatch(sample -> sample.isInfinite())) {
            throw new CannotShowException("a plot cannot show infinity; use NaN for a gap");
        }
    }

    /** The axis is one of them. */
    int graphs() {
        return plot.series().size() + (plot.hasAxis() ? 1 : 0);
    }

    /** The dots of each graph, in those columns in which it has its turn. */
    public BitSet marks(BiPredicate<Integer, Integer> hasTurn) {
        List<List<Double>> graphs = new ArrayList<>();
        plot.series().forEach(samples -> graphs.add(fitted(samples.size(), samples::get, columns)));
        DoubleSummaryStatistics data = graphs.stream()
                .flatMap(List::stream)
                .filter(sample -> !sample.isNaN())
                .mapToDouble(Double::doubleValue)
                .summaryStatistics();
        double min = Double.isNaN(plot.min()) ? data.getMin() : plot.min();
        double max = Double.isNaN(plot.max()) ? data.getMax() : plot.max();
        if (plot.hasAxis()) {
            graphs.add(Collections.nCopies(columns, 0.0));
        }
        BitSet marks = new BitSet();
        for (int index = 0; index < graphs.size(); index++) {
            List<Double> graph = graphs.get(index);
            for (int column = 0; column < graph.size(); column++) {
                if (!graph.get(column).isNaN() && hasTurn.test(index, column)) {
                    marks.set((rows - 1 - row(graph.get(column), min, max)) * columns + column);
                }
            }
        }
        return marks;
    }

    /** Each column is the mean of its samples, without the gaps. */
    static List<Double> fitted(int count, IntToDoubleFunction samples, int columns) {
        int used = Math.min(count, columns);
        return IntStream.range(0, used)
                .mapToObj(column -> {
                    double[] own = IntStream.range(
                                    (int) ((long) column * count / used), (int) ((column + 1L) * count / used))
                            .mapToDouble(samples)
                            .filter(sample -> !Double.isNaN(sample))
                            .toArray();
                    return own.length == 0
                            ? Double.NaN
                            : DoubleStream.of(own)
                                    .map(sample -> sample / own.length)
                                    .sum();
                })
                .toList();
    }

    private int row(double value, double min, double max) {
        if (min < max) {
            // In halves, so that the widest range does not overflow.
            double fraction = (value / 2 - min / 2) / (max / 2 - min / 2);
            return (int) Math.round(Math.max(0, Math.min(1, fraction)) * (rows - 1));
        }
        // The data are all alike, or all beyond the one limit that was given.
        if (!Double.isNaN(plot.min()) || (Double.isNaN(plot.max()) && value < min)) {
            return 0;
        }
        return !Double.isNaN(plot.max()) || value > max ? rows - 1 : rows / 2;
    }
}
