package dev.bareglass.boards.description;

/**
 * How the liquid crystal responds.
 *
 * @param v10 the RMS volts that make it 10 % dark
 * @param v90 and 90 % dark
 * @param onMillis the time to get 90 % of the way when darkening
 * @param offMillis and when clearing
 * @param picofarads the capacitance of one element
 */
public record Optics(double v10, double v90, double onMillis, double offMillis, double picofarads) {
    /** For glass whose voltages are not simulated. */
    public static final Optics IDEAL = new Optics(1, 2, 1, 1, 0);
}
