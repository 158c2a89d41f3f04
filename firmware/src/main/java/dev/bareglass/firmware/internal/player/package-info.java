/** The one timed thread, and the accounts that keep its lateness off the glass. */
@NullMarked
package dev.bareglass.firmware.internal.player;

import org.jspecify.annotations.NullMarked;
