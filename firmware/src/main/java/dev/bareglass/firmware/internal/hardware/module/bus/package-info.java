/** The module's parallel bus, on GPIO or behind an expander. */
@NullMarked
package dev.bareglass.firmware.internal.hardware.module.bus;

import org.jspecify.annotations.NullMarked;
