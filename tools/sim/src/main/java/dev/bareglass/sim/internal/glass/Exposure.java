package dev.bareglass.sim.internal.glass;

import java.util.function.IntToDoubleFunction;

/**
 * What the glass was given over a stretch of time, usually one cycle.
 *
 * @param rmsVolts by element
 * @param ripple the worst element's swing in darkness, from 0 to 1
 */
public record Exposure(long nanos, IntToDoubleFunction rmsVolts, double switchingWatts, double ripple) {}
