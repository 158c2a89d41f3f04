/** The Raspberry Pi backend, reached by {@code Backend.named("pi4j")}. Not part of the API. */
@NullMarked
package dev.bareglass.hal.pi4j.internal;

import org.jspecify.annotations.NullMarked;
