package dev.bareglass.firmware.internal.hardware.module;

/**
 * What kind of module it is, and how to treat it.
 *
 * @param resyncNanos how often to put it right unasked; 0 for never
 */
public record ModuleKind(Geometry geometry, Rom rom, Timing timing, long resyncNanos) {}
