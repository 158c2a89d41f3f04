package dev.bareglass.firmware.internal.scheme;

/**
 * Levels held for a time.
 *
 * @param rest whether this is dead time, with all lines equal whatever the picture
 */
public record Phase(Levels levels, long nanos, boolean rest) {}
