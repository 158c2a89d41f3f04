/** An HD44780 module at its pins, and the expanders in front of it. */
@NullMarked
package dev.bareglass.sim.internal.hardware.module;

import org.jspecify.annotations.NullMarked;
