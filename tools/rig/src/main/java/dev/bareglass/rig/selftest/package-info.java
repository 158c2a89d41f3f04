/** The Pi proves itself: its wiring, its drive and its DPI, as its own pads show them. */
@NullMarked
package dev.bareglass.rig.selftest;

import org.jspecify.annotations.NullMarked;
