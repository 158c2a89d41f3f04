/** Probing through shift registers. */
@NullMarked
package dev.bareglass.rig.hardware.chain;

import org.jspecify.annotations.NullMarked;
