package dev.bareglass.firmware.internal.marks;

import dev.bareglass.firmware.CannotShowException;
import dev.bareglass.firmware.PatternRun;
import dev.bareglass.firmware.PlotDisplay;
import dev.bareglass.firmware.PlotPicture;
import dev.bareglass.firmware.TestPattern;
import dev.bareglass.firmware.internal.display.DrivenPanel;
import dev.bareglass.firmware.internal.display.ElementDrive;
import dev.bareglass.firmware.internal.display.Moment;
import dev.bareglass.firmware.internal.display.Patterns;
import dev.bareglass.firmware.internal.display.PictureDisplay;
import dev.bareglass.firmware.internal.scheme.Electrodes;
import dev.bareglass.hal.Backend;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A plot display. */
public final class Plotter extends PictureDisplay<PlotPicture, BitSet> implements PlotDisplay {
    private final Electrodes glass;

    public Plotter(Backend backend, ElementDrive drive) {
        super(backend.clock(), new DrivenPanel<>(backend, drive, new BitSet()), PlotPicture.BLANK);
        this.glass = drive.glass();
    }

    @Override
    public int rows() {
        return glass.commons();
    }

    @Override
    public int columns() {
        return glass.count() - glass.commons();
    }

    @Override
    public void plot(double[]... series) {
        change(old -> old.withPattern(null)
                .withSeries(Stream.of(series)
                        .map(samples -> Chart.fitted(samples.length, index -> samples[index], columns()))
                        .toList()));
    }

    @Override
    public void plot(DoubleUnaryOperator function, double from, double to) {
        plot(IntStream.range(0, columns())
                .mapToDouble(column -> function.applyAsDouble(from + (to - from) * column / Math.max(1, columns() - 1)))
                .map(value -> Double.isFinite(value) ? value : Double.NaN)
                .toArray());
    }

    @Override
    public void append(double... samples) {
        change(old -> {
            List<List<Double>> series =
                    old.series().isEmpty() ? Collections.nCopies(samples.length, List.of()) : old.series();
            if (series.size() != samples.length) {
                throw new CannotShowException("the plot has " + series.size() + " series, and " + samples.length
                        + " samples were given; clear it first");
            }
            return old.withPattern(null)
                    .withSeries(IntStream.range(0, samples.length)
                            .mapToObj(index -> appended(series.get(index), samples[index]))
                            .toList());
        });
    }

    private List<Double> appended(List<Double> series, double sample) {
        return Stream.concat(series.stream().skip(Math.max(0, series.size() + 1 - columns())), Stream.of(sample))
                .toList();
    }

    @Override
    public void setRange(double min, double max) {
        change(old -> old.withRange(min, max));
    }

    @Override
    public void setAxis(boolean drawn) {
        change(old -> old.withAxis(drawn));
    }

    @Override
    public void setOverlay(Overlay overlay) {
        change(old -> old.withOverlay(overlay));
    }

    @Override
    public void show(String... rows) {
        throw noText();
    }

    private static CannotShowException noText() {
        return new CannotShowException(
                "this glass is a plotter, and shows no text; use plot, or send the service samples");
    }

    @Override
    protected BitSet draw(PlotPicture next, Moment at) {
        if (next.clock().isPresent() || !String.join("", next.text()).isEmpty()) {
            throw noText();
        }
        Chart chart = new Chart(next, rows(), columns());
        int graphs = chart.graphs();
        if (next.overlay() == Overlay.SHARE && graphs > 2) {
            throw new CannotShowException("only two graphs can share a cycle, and with any axis there are " + graphs
                    + "; let them alternate");
        }
        long turn = next.overlay() == Overlay.ALTERNATE && graphs > 1 ? at.halfBlinks() : 0;
        BitSet dark = chart.marks((graph, column) -> switch (next.overlay()) {
            case COLUMNS -> column % graphs == graph;
            case ALTERNATE -> turn % graphs == graph;
            case SHARE -> true;
        });
        // The marks are clear dots on a dark field.
        dark.flip(0, graphs == 0 ? 0 : rows() * columns());
        return dark;
    }

    @Override
    protected BitSet drawPattern(PlotPicture next, TestPattern pattern, long step, Moment at) {
        return Patterns.marks(glass, pattern, step);
    }

    /** An axis stays set, so a pattern must hide it. */
    @Override
    protected PlotPicture cleared(PlotPicture old) {
        return old.withSeries(List.of()).withPattern(old.hasAxis() ? PatternRun.of(TestPattern.NONE) : null);
    }
}
