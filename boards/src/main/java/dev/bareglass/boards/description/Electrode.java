package dev.bareglass.boards.description;

import java.util.List;

/** A conductor in the glass, and the glass's pins that lead to it. */
public record Electrode(String name, List<Integer> pins, boolean common) {}
