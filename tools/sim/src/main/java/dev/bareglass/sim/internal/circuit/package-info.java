/** What the models of the hardware are built from: signals, registers and timing limits. */
@NullMarked
package dev.bareglass.sim.internal.circuit;

import org.jspecify.annotations.NullMarked;
