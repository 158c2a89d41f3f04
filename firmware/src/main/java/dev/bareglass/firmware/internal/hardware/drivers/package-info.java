/** Scanned dot-matrix glass on segment and common drivers, with a character controller in software. */
@NullMarked
package dev.bareglass.firmware.internal.hardware.drivers;

import org.jspecify.annotations.NullMarked;
