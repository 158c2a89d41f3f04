package dev.bareglass.sim.internal.glass;

/**
 * How much of a run that was sampled at the pads can be relied on.
 *
 * @param seenShare the part of the drive that was seen without a break, in whole cycles; with 0 there are no figures
 * @param dcBoundVolts how far the whole run's DC may be from the figure, whatever happened while nobody looked
 * @param overrunNanos by how much the longest of the recent cycles exceeded their median
 * @param seesGlass whether the glass's voltages are known at this moment
 */
public record Certainty(double seenShare, double dcBoundVolts, long overrunNanos, boolean seesGlass) {}
