package dev.bareglass.firmware.internal.hardware.module;

/**
 * What kind of module it is.
 *
 * @param backlight its colour at first, as 0xRRGGBB
 * @param contrast an ST7032's, as a percentage
 */
public record ModuleKind(Geometry geometry, Rom rom, Timing timing, int backlight, int contrast) {}
