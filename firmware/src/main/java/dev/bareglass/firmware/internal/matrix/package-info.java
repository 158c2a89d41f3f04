/** A character controller in software, for scanned dot-matrix glass. */
@NullMarked
package dev.bareglass.firmware.internal.matrix;

import org.jspecify.annotations.NullMarked;
