/** The kinds of hardware, each in a package of its own. */
@NullMarked
package dev.bareglass.boards.internal.hardware;

import org.jspecify.annotations.NullMarked;
