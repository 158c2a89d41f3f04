/** Plain wires, and the resistors of half bias. */
@NullMarked
package dev.bareglass.sim.internal.hardware.direct;

import org.jspecify.annotations.NullMarked;
