/** Segment and common drivers, and their rules. */
@NullMarked
package dev.bareglass.sim.internal.hardware.drivers;

import org.jspecify.annotations.NullMarked;
