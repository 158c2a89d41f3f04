/** Compiled cycles of port writes, proved free of DC. */
@NullMarked
package dev.bareglass.firmware.internal.waveform;

import org.jspecify.annotations.NullMarked;
