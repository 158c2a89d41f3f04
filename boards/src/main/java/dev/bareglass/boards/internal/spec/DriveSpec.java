package dev.bareglass.boards.internal.spec;

/**
 * How the glass is driven.
 *
 * @param hz whole cycles a second
 * @param contrast the percentage of each cycle that is active
 * @param volts the drive supply
 */
public record DriveSpec(double hz, int contrast, double volts) {}
