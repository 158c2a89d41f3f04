/** The shapes of characters. */
@NullMarked
package dev.bareglass.firmware.internal.font;

import org.jspecify.annotations.NullMarked;
