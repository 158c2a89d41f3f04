package dev.bareglass.firmware;

import java.util.function.DoubleUnaryOperator;

/**
 * A matrix that marks one point in each column, as a clear dot on a dark field. NaN is a gap, which leaves its column
 * unmarked. It shows no text.
 */
public interface PlotDisplay extends Display {
    /** How several graphs share the glass, given that a column has one mark at a time. The axis counts as a graph. */
    enum Overlay {
        /** They take the columns in turn. This is the default. */
        COLUMNS,
        /** They take the whole glass in turn, for half a second each. */
        ALTERNATE,
        /** Two graphs share each cycle, at less contrast. */
        SHARE
    }

    /** How many rows there are, from the least value at the bottom. */
    int rows();

    /** How many columns there are. */
    int columns();

    /** Plots up to four series from the left. One with more samples than columns is averaged down to fit. */
    void plot(double[]... series);

    /** Plots a function, with {@code from} in the first column and {@code to} in the last. */
    void plot(DoubleUnaryOperator function, double from, double to);

    /** Adds one sample to each series; once the glass is full, the oldest leave on the left. */
    void append(double... samples);

    /** Sets the values of the bottom and top rows, which also take whatever lies beyond. NaN follows the data. */
    void setRange(double min, double max);

    /** Draws a horizontal axis at zero, or at the edge nearest to it. */
    void setAxis(boolean drawn);

    /** Chooses how several graphs are shown. */
    void setOverlay(Overlay overlay);

    @Override
    default PlotPicture picture() {
        return (PlotPicture) Display.super.picture();
    }
}
