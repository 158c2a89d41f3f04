/** The glass as a person would see it: as text, in the terminal and as a PNG. */
@NullMarked
package dev.bareglass.sim.internal.picture;

import org.jspecify.annotations.NullMarked;
