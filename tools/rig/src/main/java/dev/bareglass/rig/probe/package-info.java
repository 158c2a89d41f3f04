/** The guided pin finder. */
@NullMarked
package dev.bareglass.rig.probe;

import org.jspecify.annotations.NullMarked;
