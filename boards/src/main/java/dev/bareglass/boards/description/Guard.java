package dev.bareglass.boards.description;

/**
 * A retriggerable one-shot that blanks the glass when a signal stops moving.
 *
 * @param blanks the signal that it then overrides
 * @param safeHigh the level that it forces
 */
public record Guard(long nanos, String trigger, boolean onBothEdges, String blanks, boolean safeHigh) {}
