/** Board files: what is wired where, checked, and opened as a display. */
@NullMarked
package dev.bareglass.boards;

import org.jspecify.annotations.NullMarked;
