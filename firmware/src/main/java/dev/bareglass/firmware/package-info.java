/** The displays that a program talks to. They are the same on every backend. */
@NullMarked
package dev.bareglass.firmware;

import org.jspecify.annotations.NullMarked;
