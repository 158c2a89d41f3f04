/** Dot-matrix glass on segment and common drivers: its part of a board file, its firmware and its wires. */
@NullMarked
package dev.bareglass.boards.internal.hardware.drivers;

import org.jspecify.annotations.NullMarked;
