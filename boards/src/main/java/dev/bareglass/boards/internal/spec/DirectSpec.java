package dev.bareglass.boards.internal.spec;

import java.util.Map;
import java.util.Set;

/** Electrodes wired straight to the Pi. */
public record DirectSpec(Map<String, Integer> gpio, Set<Integer> tiedToCommon, Map<String, Integer> electrodeBySignal)
        implements WiringSpec {}
