/** The Pi as its own logic analyser: samples of the pads, and what the bench may conclude from them. */
@NullMarked
package dev.bareglass.sim.internal.measure;

import org.jspecify.annotations.NullMarked;
