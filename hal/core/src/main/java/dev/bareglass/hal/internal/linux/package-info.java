/** What the Pi's backends share, whichever library makes the system calls. Not part of the API. */
@NullMarked
package dev.bareglass.hal.internal.linux;

import org.jspecify.annotations.NullMarked;
