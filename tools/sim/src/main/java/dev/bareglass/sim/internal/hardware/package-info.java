/** Pin-level models of the kinds of hardware, each in a package of its own. */
@NullMarked
package dev.bareglass.sim.internal.hardware;

import org.jspecify.annotations.NullMarked;
