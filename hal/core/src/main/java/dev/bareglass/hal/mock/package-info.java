/** A backend without hardware, which reports every edge in virtual or real time. */
@NullMarked
package dev.bareglass.hal.mock;

import org.jspecify.annotations.NullMarked;
