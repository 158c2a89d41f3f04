/** Value change dumps (IEEE 1364), streamed in and out. */
@NullMarked
package dev.bareglass.sim.internal.vcd;

import org.jspecify.annotations.NullMarked;
