/** The bareglass command. It has no Java API. */
@NullMarked
package dev.bareglass.cli;

import org.jspecify.annotations.NullMarked;
