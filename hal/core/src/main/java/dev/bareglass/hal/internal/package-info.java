/** Not part of the API. */
@NullMarked
package dev.bareglass.hal.internal;

import org.jspecify.annotations.NullMarked;
