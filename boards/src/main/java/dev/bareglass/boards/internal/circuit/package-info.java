/** A board as parts and nets, and the electrical rules that hold for any of them. */
@NullMarked
package dev.bareglass.boards.internal.circuit;

import org.jspecify.annotations.NullMarked;
