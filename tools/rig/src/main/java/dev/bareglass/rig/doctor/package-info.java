/** Whether this machine can drive a board, and what to do if not. */
@NullMarked
package dev.bareglass.rig.doctor;

import org.jspecify.annotations.NullMarked;
