package dev.bareglass.rig.sweep;

import java.util.Map;

/** A curve, and the glass-file keys that were found from it. */
public record Measured(Curve curve, Map<String, Double> keys) {}
