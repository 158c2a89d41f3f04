/** Measuring a glass's thresholds and response times. */
@NullMarked
package dev.bareglass.rig.sweep;

import org.jspecify.annotations.NullMarked;
