/** The bench instrument, and its two remote controls: a page over HTTP, and SCPI. */
@NullMarked
package dev.bareglass.cli.serve;

import org.jspecify.annotations.NullMarked;
