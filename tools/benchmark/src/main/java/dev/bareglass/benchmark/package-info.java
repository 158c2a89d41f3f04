/** Benchmarks. They print figures, and are not part of the product. */
@NullMarked
package dev.bareglass.benchmark;

import org.jspecify.annotations.NullMarked;
