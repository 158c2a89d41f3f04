package dev.bareglass.boards.description;

/**
 * One of the Pi's bus controllers.
 *
 * @param mode SPI's, or 0
 * @param pins its data and clock, as a mask
 */
public record BusSpec(Protocol protocol, int number, int mode, int pins) {
    /** What a bus speaks. */
    public enum Protocol {
        SPI,
        I2C
    }
}
