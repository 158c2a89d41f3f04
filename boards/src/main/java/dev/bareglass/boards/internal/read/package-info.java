/** Reads board and glass files into descriptions, and checks them against the electronics. */
@NullMarked
package dev.bareglass.boards.internal.read;

import org.jspecify.annotations.NullMarked;
