/** Glass on a chain of shift registers. */
@NullMarked
package dev.bareglass.firmware.internal.hardware.chain;

import org.jspecify.annotations.NullMarked;
