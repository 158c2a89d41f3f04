/** Probing on the Pi's own pins. */
@NullMarked
package dev.bareglass.rig.hardware.direct;

import org.jspecify.annotations.NullMarked;
