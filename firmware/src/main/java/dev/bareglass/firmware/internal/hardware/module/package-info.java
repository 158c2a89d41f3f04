/** The HD44780 driver (Hitachi HD44780U data sheet): layout, characters, and what to send. */
@NullMarked
package dev.bareglass.firmware.internal.hardware.module;

import org.jspecify.annotations.NullMarked;
