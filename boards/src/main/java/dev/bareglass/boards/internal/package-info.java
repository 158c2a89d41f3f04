/** Turns a board's description into firmware. Not part of the API. */
@NullMarked
package dev.bareglass.boards.internal;

import org.jspecify.annotations.NullMarked;
