/** The kinds of hardware that a glass can be probed through. */
@NullMarked
package dev.bareglass.rig.hardware;

import org.jspecify.annotations.NullMarked;
