/** Glass on a time-shared port: its part of a board file, its firmware and its wires. */
@NullMarked
package dev.bareglass.boards.internal.hardware.timeshare;

import org.jspecify.annotations.NullMarked;
