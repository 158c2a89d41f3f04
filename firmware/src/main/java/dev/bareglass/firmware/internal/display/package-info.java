/** What every display shares: a picture that changes, drawn on a panel. */
@NullMarked
package dev.bareglass.firmware.internal.display;

import org.jspecify.annotations.NullMarked;
