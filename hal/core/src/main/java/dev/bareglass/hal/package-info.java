/** The hardware that the firmware sees: pins, SPI, I2C and a clock. */
@NullMarked
package dev.bareglass.hal;

import org.jspecify.annotations.NullMarked;
