/** How the bench is put together. Not part of the API. */
@NullMarked
package dev.bareglass.sim.internal;

import org.jspecify.annotations.NullMarked;
