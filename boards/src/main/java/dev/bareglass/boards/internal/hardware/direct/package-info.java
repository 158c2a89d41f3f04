/** Glass on the Pi's own pins: its part of a board file, its firmware and its wires. */
@NullMarked
package dev.bareglass.boards.internal.hardware.direct;

import org.jspecify.annotations.NullMarked;
