/** Displays that mark one dot in each column: the plotter and the analogue clock. */
@NullMarked
package dev.bareglass.firmware.internal.marks;

import org.jspecify.annotations.NullMarked;
