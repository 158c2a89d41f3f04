/** Glass on the Pi's own pins. */
@NullMarked
package dev.bareglass.firmware.internal.hardware.direct;

import org.jspecify.annotations.NullMarked;
