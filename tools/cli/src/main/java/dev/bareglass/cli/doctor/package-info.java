/** Whether this machine can drive a board, and what to do if not. */
@NullMarked
package dev.bareglass.cli.doctor;

import org.jspecify.annotations.NullMarked;
