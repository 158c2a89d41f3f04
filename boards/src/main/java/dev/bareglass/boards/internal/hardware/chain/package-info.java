/** Glass on a chain of shift registers: its part of a board file, its firmware and its wires. */
@NullMarked
package dev.bareglass.boards.internal.hardware.chain;

import org.jspecify.annotations.NullMarked;
