/** Pin-level models of the chips between the Pi and the glass, with their timing limits. */
@NullMarked
package dev.bareglass.sim.internal.circuit;

import org.jspecify.annotations.NullMarked;
