/** The guided pin finder. */
@NullMarked
package dev.bareglass.cli.probe;

import org.jspecify.annotations.NullMarked;
