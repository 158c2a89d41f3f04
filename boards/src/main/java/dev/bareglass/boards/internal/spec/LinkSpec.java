package dev.bareglass.boards.internal.spec;

import java.util.OptionalInt;

/** The two wires that clock data into a chip: by an SPI controller, or bit-banged if there is no bus. */
public record LinkSpec(OptionalInt spiBus, int dataGpio, int clockGpio, int hz, int mostHz) {}
