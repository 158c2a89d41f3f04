package dev.bareglass.boards.description;

/**
 * Something that can darken, where two electrodes cross.
 *
 * @param digit the digit that it is part of or follows, from 1; 0 if none
 */
public record Element(String name, Shape shape, int digit, int segment, int common) {}
