/** The Raspberry Pi backend, reached by {@code Backend.named("diozero")}. Not part of the API. */
@NullMarked
package dev.bareglass.hal.diozero.internal;

import org.jspecify.annotations.NullMarked;
