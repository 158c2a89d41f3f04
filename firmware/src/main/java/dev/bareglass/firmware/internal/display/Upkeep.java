package dev.bareglass.firmware.internal.display;

/**
 * How a chip that refreshes its own glass is looked after.
 *
 * @param resyncNanos how often to put it right unasked; 0 for never
 * @param patient whether to wait for a chip that does not answer, and not throw
 */
public record Upkeep(long resyncNanos, boolean patient) {}
