/** Text, numbers and symbols as pictures for segment glass. */
@NullMarked
package dev.bareglass.firmware.internal.segments;

import org.jspecify.annotations.NullMarked;
