/** Board descriptions as plain data: all that the virtual bench may know about a board. */
@NullMarked
package dev.bareglass.boards.internal.spec;

import org.jspecify.annotations.NullMarked;
