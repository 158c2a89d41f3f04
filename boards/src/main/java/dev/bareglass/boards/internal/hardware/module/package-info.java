/** An HD44780-class module: its part of a board file, its firmware and its wires. */
@NullMarked
package dev.bareglass.boards.internal.hardware.module;

import org.jspecify.annotations.NullMarked;
