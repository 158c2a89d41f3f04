/** Joins scheme, wiring and player into a display. */
@NullMarked
package dev.bareglass.firmware.internal.display;

import org.jspecify.annotations.NullMarked;
