/** What the circuits of several kinds of hardware share. */
@NullMarked
package dev.bareglass.boards.internal.hookup;

import org.jspecify.annotations.NullMarked;
