package dev.bareglass.sim.internal.circuit;

/**
 * The first that a capture knows of some pins. These are levels that they had already, not edges.
 *
 * @param pins the pins that it is news of, as a mask
 * @param excerpt whether the capture may have been cut from the middle of a run
 * @param afterGap whether the pins have gone unseen, so that the chips may have been loaded meanwhile
 */
public record FirstSample(long nanos, int pins, int driven, int high, boolean excerpt, boolean afterGap) {}
