/** Wirings: they turn electrode levels into port writes. */
@NullMarked
package dev.bareglass.firmware.internal.wiring;

import org.jspecify.annotations.NullMarked;
