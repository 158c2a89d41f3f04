/** Glass on a port that both feeds decoders and drives segments. */
@NullMarked
package dev.bareglass.firmware.internal.hardware.timeshare;

import org.jspecify.annotations.NullMarked;
