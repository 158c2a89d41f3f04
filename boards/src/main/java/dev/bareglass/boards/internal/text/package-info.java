/** Reading text as people really save it. */
@NullMarked
package dev.bareglass.boards.internal.text;

import org.jspecify.annotations.NullMarked;
