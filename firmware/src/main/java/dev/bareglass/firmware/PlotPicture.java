package dev.bareglass.firmware;

import dev.bareglass.firmware.internal.marks.Chart;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/** What a {@link PlotDisplay} shows. */
public final class PlotPicture extends Picture<PlotPicture> {
    /** A clear glass. */
    public static final PlotPicture BLANK = new PlotPicture(Map.of());

    private static final Aspect<List<List<Double>>> SERIES = new Aspect<>("series", List.of());
    private static final Aspect<Double> MIN = new Aspect<>("min", Double.NaN);
    private static final Aspect<Double> MAX = new Aspect<>("max", Double.NaN);
    private static final Aspect<Boolean> AXIS = new Aspect<>("axis", false);
    private static final Aspect<PlotDisplay.Overlay> OVERLAY = new Aspect<>("overlay", PlotDisplay.Overlay.COLUMNS);

    private PlotPicture(Map<Aspect<?>, Object> aspects) {
        super(aspects);
    }

    @Override
    PlotPicture of(Map<Aspect<?>, Object> aspects) {
        return new PlotPicture(aspects);
    }

    /** The samples of each graph. */
    public List<List<Double>> series() {
        return get(SERIES);
    }

    /** With up to four graphs. NaN is a gap, and a series that is longer than the glass is averaged down. */
    public PlotPicture withSeries(List<List<Double>> series) {
        return with(SERIES, series.stream().<List<Double>>map(List::copyOf).toList());
    }

    /** The value of the bottom row, or NaN if that follows the data. */
    public double min() {
        return get(MIN);
    }

    /** The value of the top row, or NaN if that follows the data. */
    public double max() {
        return get(MAX);
    }

    /** With these values for the bottom and top rows. */
    public PlotPicture withRange(double min, double max) {
        return with(MIN, min).with(MAX, max);
    }

    /** Whether there is a line at zero. */
    public boolean hasAxis() {
        return get(AXIS);
    }

    /** With a line at zero, or at the edge nearest to it. */
    public PlotPicture withAxis(boolean drawn) {
        return with(AXIS, drawn);
    }

    /** How several graphs share a plotter. */
    public PlotDisplay.Overlay overlay() {
        return get(OVERLAY);
    }

    /** With another way of sharing it. */
    public PlotPicture withOverlay(PlotDisplay.Overlay overlay) {
        return with(OVERLAY, overlay);
    }

    /** All its graphs as dark dots, for a dot matrix. */
    public Bitmap toBitmap(int width, int height) {
        BitSet marks = new Chart(this, height, width).marks((graph, column) -> true);
        return Bitmap.of(width, height, (x, y) -> marks.get(y * width + x));
    }
}
