/** Logic analysers' captures, played into a rig. */
@NullMarked
package dev.bareglass.sim.internal.capture;

import org.jspecify.annotations.NullMarked;
