/** The virtual bench: simulated chips and glass on the mock's pins, for testing your own code. */
@NullMarked
package dev.bareglass.sim;

import org.jspecify.annotations.NullMarked;
