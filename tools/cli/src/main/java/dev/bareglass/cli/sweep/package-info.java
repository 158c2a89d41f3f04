/** Measuring a glass's thresholds and response times. */
@NullMarked
package dev.bareglass.cli.sweep;

import org.jspecify.annotations.NullMarked;
