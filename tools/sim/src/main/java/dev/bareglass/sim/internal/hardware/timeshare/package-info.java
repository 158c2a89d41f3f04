/** Decoders on a time-shared port, and what opens their latches. */
@NullMarked
package dev.bareglass.sim.internal.hardware.timeshare;

import org.jspecify.annotations.NullMarked;
