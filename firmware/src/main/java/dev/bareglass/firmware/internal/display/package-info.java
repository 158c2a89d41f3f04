/** What every display shares: a scene that changes, drawn on a panel. */
@NullMarked
package dev.bareglass.firmware.internal.display;

import org.jspecify.annotations.NullMarked;
