/** A run's streams, questions and files. */
@NullMarked
package dev.bareglass.stage.io;

import org.jspecify.annotations.NullMarked;
