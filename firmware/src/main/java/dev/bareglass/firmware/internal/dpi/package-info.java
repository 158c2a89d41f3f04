/** The second player: waveforms painted into frames, which the display hardware loops with no CPU. */
@NullMarked
package dev.bareglass.firmware.internal.dpi;

import org.jspecify.annotations.NullMarked;
