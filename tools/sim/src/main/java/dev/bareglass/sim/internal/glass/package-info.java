/** The glass: voltages in; darkness, RMS, DC and violations out. */
@NullMarked
package dev.bareglass.sim.internal.glass;

import org.jspecify.annotations.NullMarked;
