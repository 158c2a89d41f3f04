/** Drive schemes: pure functions from a picture to electrode levels over one cycle. */
@NullMarked
package dev.bareglass.firmware.internal.scheme;

import org.jspecify.annotations.NullMarked;
