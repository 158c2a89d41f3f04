/** The claimed pins and serial link that a waveform is played on. */
@NullMarked
package dev.bareglass.firmware.internal.port;

import org.jspecify.annotations.NullMarked;
