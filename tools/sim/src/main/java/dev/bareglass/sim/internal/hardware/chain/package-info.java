/** Shift registers that drive the glass. */
@NullMarked
package dev.bareglass.sim.internal.hardware.chain;

import org.jspecify.annotations.NullMarked;
